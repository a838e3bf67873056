//! The group, as the pairing sees it.

#[path = "generated/suite.rs"]
mod suite;

use jacobian_encode::{Divisor, group::Curve};
pub use suite::Genus2;

impl crate::pairing::Supersingular for Genus2 {
    const DEGREE: usize = 5;

    fn mumford(element: &Self::Output) -> [Vec<Self::Field>; 2] {
        let divisor = Divisor::from(element.to_affine().coordinates());
        [divisor.u().to_vec(), divisor.v().to_vec()]
    }
}
