//! Classes that are brought to the same scales. They are then affine classes of an isomorphic curve, on
//! which a multiplication can run.

use super::class::{Class, Mumford};
use super::{modified::Modified, sextic::Sextic};
use field_core::internal::Lanes;

/// u and v on the common scales, and a z that is 1, or 0 for the identity.
pub type Entry<L> = [L; 5];

#[inline]
pub fn negate<L: Lanes>(&[u0, u1, v0, v1, z]: &Entry<L>) -> Entry<L> {
    [u0, u1, -v0, -v1, z]
}

/// The curve of the common scales. The class in it holds them, and its u and v are all 1.
pub struct CommonScales<L>(Modified<L>);

impl<L: Lanes> CommonScales<L> {
    /// Makes an [`Entry`] of the first five coordinates of each class.
    #[inline(never)]
    pub fn new(sextic: &Sextic<L::Scalar>, classes: &mut [[L; 6]]) -> Self {
        let one = classes[0][0].constant(1);
        // A class gains the scales of those before it, and then of those after it.
        let gain = |[z, d]: [L; 2], entry: &mut [L; 6]| {
            let class = Class::from(*entry);
            *entry = class.mumford().rescaled(z, d).on_scales(class.z, class.d).to_array();
            L::select_all(class.is_identity(), [z, d], [z * class.z, d * class.d])
        };
        let [z, d] = classes.iter_mut().fold([one; 2], gain);
        classes.iter_mut().rev().fold([sextic.times_lead(one), one], gain);
        for [.., z, _] in classes.iter_mut() {
            z.assign_where(!z.zero_mask(), &one);
        }
        Self(sextic.modified(Mumford { u: [one; 2], v: [one; 2] }, z, d))
    }

    /// An entry as a sum.
    #[inline]
    pub fn lift(&self, &[u0, u1, v0, v1, z]: &Entry<L>) -> Modified<L> {
        let one = self.0.class.u[0];
        Modified { class: Class { u: [u0, u1], v: [v0, v1], z, d: one }, ..self.0 }
    }

    /// Adds any entry to any sum.
    #[inline(never)]
    pub fn add(&self, sum: &mut Modified<L>, entry: &Entry<L>) {
        let (entry, before) = (self.lift(entry), *sum);
        sum.add(&entry.class.mumford().rescaled(before.class.z, before.class.d));
        sum.assign_where(entry.class.is_identity(), &before);
        sum.assign_where(before.class.is_identity(), &entry);
    }

    /// A sum as a class of the first curve.
    #[inline]
    pub fn leave(&self, sum: &Modified<L>) -> [L; 6] {
        let (sum, Class { z, d, .. }) = (sum.class, self.0.class);
        Class { z: sum.z * z, d: sum.d * d, ..sum }.to_array()
    }
}
