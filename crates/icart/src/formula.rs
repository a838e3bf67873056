//! A family's formula on one input, on a few and on many.

use crate::encoding::Formula;
use crate::image::Image;
use crate::point::Point;
use core::{array::from_fn, ops::Range};
use field_core::internal::{
    BatchOperation, HashedInputs, Lanes, check_lengths, is_short, map_each, run_batch,
};

/// The two methods of `Encoding` that run a family's `Formula`. They cannot be defaults, since a
/// trait object has no generic method for a default to call.
#[doc(hidden)]
#[macro_export]
macro_rules! formula_methods {
    () => {
        fn image(&self, t: Self::Field) -> $crate::internal::Image<Self::Field> {
            $crate::internal::image(self, t)
        }

        fn map_batch(&self, inputs: &[Self::Field], points: &mut [$crate::Point<Self::Field>]) {
            $crate::internal::map_batch(self, inputs, points);
        }
    };
}

/// The one copy of a formula for single calls and for the end of a batch.
#[inline(never)]
pub fn image<C: Formula, L: Lanes<Scalar = C::Field>>(curve: &C, t: L) -> Image<L> {
    curve.formula(t)
}

/// Writes the lanes of an image to every `stride`-th point, as far as the points go.
#[inline]
fn store<L: Lanes>(image: &Image<L>, points: &mut [Point<L::Scalar>], stride: usize) {
    for (i, coordinate) in image.xyz().iter().enumerate() {
        coordinate.scatter(|lane, value| {
            if let Some(point) = points.get_mut(lane * stride) {
                let mut xyz = point.projective();
                xyz[i] = value;
                *point = Point::new(xyz, image.kind);
            }
        });
    }
}

struct MapBatch<'a, C: Formula> {
    curve: &'a C,
    inputs: &'a [C::Field],
    points: &'a mut [Point<C::Field>],
}

impl<C: Formula> BatchOperation<C::Field> for MapBatch<'_, C> {
    const INTERLEAVES: bool = true;

    fn run<L: Lanes<Scalar = C::Field>>(&mut self, indices: Range<usize>) {
        let (inputs, points) = (&self.inputs[indices.clone()], &mut self.points[indices]);
        let image = image(self.curve, L::gather(|lane| inputs[lane.min(inputs.len() - 1)]));
        store(&image, points, 1);
    }
}

/// `Encoding::map_batch`.
pub fn map_batch<C: Formula>(curve: &C, inputs: &[C::Field], points: &mut [Point<C::Field>]) {
    check_lengths(inputs.len(), points.len());
    run_batch(&mut MapBatch { curve, inputs, points }, inputs.len());
}

/// The same with a hash in each lane, where each hash has `maps` of the inputs.
#[cfg(feature = "alloc")]
struct SharedBatch<'a, C: Formula> {
    batch: MapBatch<'a, C>,
    maps: usize,
}

#[cfg(feature = "alloc")]
impl<C: Formula> BatchOperation<C::Field> for SharedBatch<'_, C> {
    fn run<L: Lanes<Scalar = C::Field>>(&mut self, hashes: Range<usize>) {
        let (MapBatch { curve, inputs, points }, maps) = (&mut self.batch, self.maps);
        let own = hashes.start * maps..hashes.end * maps;
        let (inputs, points) = (&inputs[own.clone()], &mut points[own]);
        let input = |i: usize| L::gather(|lane| inputs[lane.min(hashes.len() - 1) * maps + i]);
        let lanes = alloc::vec::Vec::from_iter((0..maps).map(input));
        if !curve.shared_images(HashedInputs::assume(&lanes), |i, image| {
            store(&image, &mut points[i..], maps)
        }) {
            for (inputs, points) in inputs.chunks(maps).zip(points.chunks_mut(maps)) {
                curve.map_hashed(HashedInputs::assume(inputs), points);
            }
        }
    }
}

/// `Encoding::map_hashed_batch`, in a family that has `Formula::shared_images`.
#[cfg(feature = "alloc")]
pub fn map_shared_batch<C: Formula>(
    curve: &C,
    inputs: HashedInputs<'_, C::Field>,
    maps: usize,
    points: &mut [Point<C::Field>],
) {
    let batch = MapBatch { curve, inputs: &inputs, points };
    run_batch(&mut SharedBatch { batch, maps }, inputs.len() / maps);
}

/// The point (x : y : z) of an input. The map's stack is free again when the points are added.
#[inline(never)]
pub fn coordinates<C: Formula, L: Lanes<Scalar = C::Field>>(curve: &C, t: &L) -> [L; 3] {
    curve.formula(*t).xyz()
}

/// The points (x : y : z) of some inputs. In a short field their maps advance together.
#[inline]
pub fn images<C: Formula, L: Lanes<Scalar = C::Field>, const COUNT: usize>(
    curve: &C,
    inputs: [L; COUNT],
) -> [[L; 3]; COUNT] {
    map_each(inputs, |t| coordinates(curve, t), |t| coordinates(curve, t))
}

/// The same points for `COUNT` inputs that nobody chose.
#[inline]
pub fn hashed_images<C: Formula, L: Lanes<Scalar = C::Field>, const COUNT: usize>(
    curve: &C,
    inputs: HashedInputs<'_, L>,
) -> [[L; 3]; COUNT] {
    let mut points = [[inputs[0]; 3]; COUNT];
    if !curve.shared_images(inputs, |index, image| points[index] = image.xyz()) {
        if const { is_short::<L>() } {
            return images(curve, from_fn(|index| inputs[index]));
        }
        // Long lanes have no stack for a second list.
        points.iter_mut().zip(&*inputs).for_each(|(point, t)| *point = coordinates(curve, t));
    }
    points
}
