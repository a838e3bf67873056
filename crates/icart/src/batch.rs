//! A map over many inputs, in the widest lanes that they fill.

use crate::{Point, family::Family};
use field_core::FiniteField;
use field_core::internal::{Interleaved, Job, Lanes};

pub struct MapBatch<'a, C: Family> {
    pub curve: &'a C,
    pub inputs: &'a [C::Base],
    pub points: &'a mut [Point<C::Base>],
}

impl<C: Family> MapBatch<'_, C> {
    /// Maps in lanes of type `L`, as long as at least `fewest` inputs are left.
    fn drain<L: Lanes<Scalar = C::Base>>(&mut self, fewest: usize) {
        while self.inputs.len() >= fewest {
            let count = self.inputs.len().min(L::WIDTH);
            let (inputs, later_inputs) = self.inputs.split_at(count);
            let (points, later_points) = core::mem::take(&mut self.points).split_at_mut(count);
            (self.inputs, self.points) = (later_inputs, later_points);

            let image = self.curve.formula(L::gather(|lane| inputs[lane.min(count - 1)]));
            let build = |[x, y, z]: [C::Base; 3]| match image.z {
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

impl<C: Family> Job<C::Base> for MapBatch<'_, C> {
    fn run<L: Lanes<Scalar = C::Base>>(mut self) {
        if const { L::WIDTH > 1 } {
            self.drain::<Interleaved<L, 2>>(L::WIDTH / 2);
        }
        if const { C::Base::INTERLEAVES } {
            self.drain::<Interleaved<C::Base, 4>>(3);
            self.drain::<Interleaved<C::Base, 2>>(2);
        }
        self.drain::<C::Base>(1);
    }
}
