//! A map over many inputs, in the widest lanes that they fill.

use crate::{encoding::Encoding, point::Point};
use field_core::FiniteField;
use field_core::internal::{Interleaved, Job, Lanes};

struct MapBatch<'a, C: Encoding> {
    curve: &'a C,
    inputs: &'a [C::Field],
    points: &'a mut [Point<C::Field>],
}

impl<C: Encoding> MapBatch<'_, C> {
    /// Maps in lanes of type `L`, as long as at least `fewest` inputs are left.
    fn drain<L: Lanes<Scalar = C::Field>>(&mut self, fewest: usize) {
        while self.inputs.len() >= fewest {
            let count = self.inputs.len().min(L::WIDTH);
            let (inputs, later_inputs) = self.inputs.split_at(count);
            let (points, later_points) = core::mem::take(&mut self.points).split_at_mut(count);
            (self.inputs, self.points) = (later_inputs, later_points);

            let image = self.curve.formula(L::gather(|lane| inputs[lane.min(count - 1)]));
            let build = |[x, y, z]: [C::Field; 3]| match image.z {
                Some(_) => Point::from_projective([x, y, z]),
                None => Point::from_affine(x, y),
            };
            for (i, coordinate) in [image.x, image.y].iter().chain(&image.z).enumerate() {
                coordinate.scatter(|lane, value| {
                    if let Some(point) = points.get_mut(lane) {
                        let mut xyz = point.projective();
                        xyz[i] = value;
                        *point = build(xyz);
                    }
                });
            }
        }
    }
}

impl<C: Encoding> Job<C::Field> for MapBatch<'_, C> {
    fn run<L: Lanes<Scalar = C::Field>>(mut self) {
        if const { L::WIDTH > 1 } {
            self.drain::<Interleaved<L, 2>>(L::WIDTH / 2);
        }
        if const { C::Field::INTERLEAVES } {
            self.drain::<Interleaved<C::Field, 4>>(3);
            self.drain::<Interleaved<C::Field, 2>>(2);
        }
        self.drain::<C::Field>(1);
    }
}

/// `Encoding::map_batch`.
pub fn map_batch<C: Encoding>(curve: &C, inputs: &[C::Field], points: &mut [Point<C::Field>]) {
    assert_eq!(inputs.len(), points.len(), "a batch needs one output for each input");
    C::Field::run_widest(MapBatch { curve, inputs, points });
}

/// The items of `Encoding` that need its `formula`, and so have no default.
#[doc(hidden)]
#[macro_export]
macro_rules! encoding_items {
    ($field:ty) => {
        type Field = $field;

        fn image(&self, t: $field) -> $crate::internal::Image<$field> {
            self.formula(t)
        }
        fn map_batch(&self, inputs: &[$field], points: &mut [$crate::Point<$field>]) {
            $crate::internal::map_batch(self, inputs, points);
        }
    };
}
