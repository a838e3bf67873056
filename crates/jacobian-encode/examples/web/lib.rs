//! Hashing to ristretto255 and the steps of an oblivious pseudorandom function, for a web page.
//!
//! ```sh
//! cargo build --release --target wasm32-unknown-unknown
//! wasm-bindgen --target web --out-dir pkg target/wasm32-unknown-unknown/release/web.wasm
//! python3 -m http.server
//! ```

use jacobian_encode::group::{Group, GroupEncoding};
use jacobian_encode::suites::{Ristretto255, Ristretto255Scalar};
use jacobian_encode::{Dst, Suite, ff::Field};
use wasm_bindgen::prelude::*;

/// The bytes of a message's element.
#[wasm_bindgen]
pub fn hash(message: &[u8]) -> Result<Vec<u8>, JsError> {
    Ok(Ristretto255::hash(message, &Dst::new(b"MYAPP-V01-CS01-USERS")?).to_bytes().into())
}

/// A secret scalar: the server's key, or the client's blind.
#[wasm_bindgen]
pub struct Key(Ristretto255Scalar);

#[wasm_bindgen]
impl Key {
    /// The key of 32 random bytes or more.
    #[wasm_bindgen(constructor)]
    pub fn new(seed: &[u8]) -> Result<Key, JsError> {
        if seed.len() < 32 {
            return Err(JsError::new("a seed needs 32 random bytes"));
        }
        Ok(Self(Ristretto255::hash_to_scalar(seed, &Dst::new(b"MYAPP-V01-CS01-KEYS")?)))
    }

    /// The key that undoes this one.
    pub fn inverse(&self) -> Result<Key, JsError> {
        self.0.invert().into_option().map(Self).ok_or_else(|| JsError::new("the key is zero"))
    }

    /// An element times the key. The identity is refused, since every key leaves it as it is.
    pub fn apply(&self, bytes: &[u8]) -> Result<Vec<u8>, JsError> {
        let element = Ristretto255::from_slice(bytes)?;
        if element.is_identity().into() {
            return Err(JsError::new("the element is the identity"));
        }
        Ok((element * self.0).to_bytes().into())
    }
}
