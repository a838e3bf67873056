//! A curve whose family is chosen at run time.

use crate::encoding::{Encoding, Formula};
use crate::image::{Image, ImageSize};
use crate::{equation::Shape, point::Point};
use field_core::FiniteField;
use field_core::internal::{HashedInputs, Lanes, Sealed};
#[cfg(feature = "alloc")]
use {crate::constants::Constant, alloc::vec::Vec};

impl<F> Sealed for &dyn Encoding<Field = F> {}

impl<F: FiniteField> Encoding for &dyn Encoding<Field = F> {
    type Field = F;

    fn map_batch(&self, inputs: &[F], points: &mut [Point<F>]) {
        (**self).map_batch(inputs, points)
    }
    fn map_hashed(&self, inputs: HashedInputs<'_, F>, points: &mut [Point<F>]) {
        (**self).map_hashed(inputs, points)
    }
    #[cfg(feature = "alloc")]
    fn map_hashed_batch(&self, inputs: HashedInputs<'_, F>, maps: usize, points: &mut [Point<F>]) {
        (**self).map_hashed_batch(inputs, maps, points)
    }
    fn shape(&self) -> Shape<F> {
        (**self).shape()
    }
    fn coefficient(&self, power: usize) -> F {
        (**self).coefficient(power)
    }
    fn max_preimages(&self) -> usize {
        (**self).max_preimages()
    }
    fn image(&self, t: F) -> Image<F> {
        (**self).image(t)
    }
    fn known_image_size(&self) -> Option<ImageSize> {
        (**self).known_image_size()
    }
    #[cfg(feature = "alloc")]
    fn constants(&self) -> Vec<Constant<F>> {
        (**self).constants()
    }
    #[cfg(feature = "alloc")]
    fn preimage_candidates(&self, x: F, y: F) -> Vec<F> {
        (**self).preimage_candidates(x, y)
    }
    #[cfg(feature = "alloc")]
    fn exceptional_candidates(&self) -> Vec<F> {
        (**self).exceptional_candidates()
    }
}

impl<F: FiniteField> Formula for &dyn Encoding<Field = F> {
    /// A lane at a time, since a trait object knows no lanes.
    fn formula<L: Lanes<Scalar = F>>(&self, t: L) -> Image<L> {
        let mut images = [None; 32];
        t.scatter(|lane, value| images[lane] = Some(self.image(value)));
        let image = |lane: usize| images[lane].as_ref().expect("every lane was mapped");
        let xyz = [0, 1, 2].map(|i| L::gather(|lane| image(lane).xyz()[i]));
        let exceptional = L::gather_mask(|lane| image(lane).exceptional);
        Image { kind: image(0).kind, ..Image::projective(xyz, exceptional) }
    }
}
