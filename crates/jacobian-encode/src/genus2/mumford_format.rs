//! The uncompressed bytes of a class on a curve of degree 5. The format is our own.

use super::{divisor::Genus2Divisor, model::Genus2Model, shortcuts::Shortcut};
use core::array::from_fn;
use field_core::FiniteField;
use field_core::internal::{ByteFormat, LaneBytes, Lanes, Model, gather};
use field_core::subtle::ConstantTimeEq;

/// The reduced Mumford divisor (u₂x² + u₁x + u₀, v₁x + v₀): one byte for u₂, which is 0 or 1, and then
/// u₁, u₀, v₁ and v₀, each big-endian.
#[derive(Debug)]
pub enum MumfordFormat {}

impl<F: FiniteField, S: Shortcut<F>> ByteFormat<Genus2Model<F, S>> for MumfordFormat {
    fn write(model: &Genus2Model<F, S>, class: &[F; 6], bytes: &mut [u8]) {
        let Genus2Divisor { u: [u0, u1, u2], v: [v0, v1], .. } = model.coordinates(class);
        bytes[0] = (!u2.zero_mask()).unwrap_u8();
        for (value, bytes) in [u1, u0, v1, v0].iter().zip(bytes[1..].chunks_mut(u0.byte_len())) {
            value.write_bytes(bytes);
        }
    }

    fn read<L: Lanes<Scalar = F>>(
        model: &Genus2Model<F, S>,
        bytes: LaneBytes<'_>,
    ) -> ([L; 6], L::Mask) {
        let field = model.sextic.x0;
        let class = |lane| {
            let (bytes, length) = (bytes(lane), field.byte_len());
            let [u1, u0, v1, v0] =
                from_fn(|i| field.reduce_bytes(&bytes[1 + i * length..][..length]));
            let u2 = F::select(bytes[0].ct_eq(&0), field.zero_like(), field.one_like());
            model.class(&Genus2Divisor { u: [u0, u1, u2], v: [v0, v1], n: None }).to_array()
        };
        let classes: [L; 6] = gather::<L, _, _>(L::WIDTH, class);
        (classes, model.sextic.contains(&classes.into()))
    }
}
