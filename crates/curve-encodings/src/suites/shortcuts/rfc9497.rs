//! `HashToScalar` of RFC 9497 on ristretto255 and decaf448:
//! <https://www.rfc-editor.org/rfc/rfc9497.html#section-4.1>.

use field_core::{Dst, Expander, Suite, ff::Field, internal::FieldBytes};

/// 64 expanded bytes, as a little-endian integer modulo ℓ.
pub fn hash_to_scalar<S: Suite>(message: &[u8], dst: &Dst) -> S::Scalar {
    let mut bytes = [0; 64];
    Expander::new::<S::Hash>(S::SECURITY)
        .and_then(|expander| expander.expand(message, dst, &mut bytes))
        .expect("a suite's hash function serves its level, every tag and 64 bytes");
    bytes.reverse();
    S::Scalar::ZERO.reduce_bytes(&bytes)
}
