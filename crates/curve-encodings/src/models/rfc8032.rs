//! The bytes of an Edwards point (RFC 8032, sections 5.1.2 and 5.2.2), and the way to one.

use super::edwards::{EdwardsModel, from_fractions, read_little_endian};
use field_core::internal::{BaseField, Format, LaneBytes, Lanes, write_flagged};

/// y in little-endian bytes, with the parity of x in the last one's top bit.
#[derive(Debug)]
pub enum Rfc8032 {}

impl<F: BaseField> Format<EdwardsModel<F>> for Rfc8032 {
    fn write(_: &EdwardsModel<F>, &[x, y, ..]: &[F; 4], bytes: &mut [u8]) {
        write_flagged(y, x.odd_mask(), bytes);
        bytes.reverse();
    }

    /// x² = (y² − 1)/(dy² − a).
    fn read<L: Lanes<Scalar = F>>(
        model: &EdwardsModel<F>,
        bytes: LaneBytes<'_>,
    ) -> ([L; 4], L::Mask) {
        let y = L::gather(|lane| read_little_endian(bytes(lane)));
        let (y2, one) = (y.squared(), y.constant(1));
        let (on_curve, x) = F::root_of(y2 - one, model.mix(L::splat(model.d) * y2, one)[0]);
        ([x, y, one, x * y], on_curve)
    }
}

/// The value of a rational map, which RFC 9380 makes the identity where a denominator is zero.
pub fn point_or_identity<L: Lanes>(x: [L; 2], y: [L; 2]) -> [L; 4] {
    let (point, zero, one) = (from_fractions(x, y), x[0].constant(0), x[0].constant(1));
    L::select_all(point[2].zero_mask(), [zero, one, one, zero], point)
}
