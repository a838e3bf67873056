//! A suite's way from uniform bytes to its group `G`, by the map `M`: for one message, and for a
//! batch.

use super::hash_to_group::{HashToGroup, Variant, hash_uniform_bytes};
use crate::arithmetic::batch::{BatchOperation, check_lengths, run_batch};
use crate::arithmetic::{lanes::Lanes, stack::FORMULA_VALUES};
use crate::backend::sha2_lanes::MESSAGES;
use crate::groups::model::{MapToCurve, Model};
use crate::groups::params::{ProjectivePoint, Repr};
use crate::groups::{batch, element::ElementOf, group_law::GroupLaw, law::Law};
use crate::hash::inputs::HashedInputs;
use core::{marker::PhantomData, ops::Range};
use ff::Field;

/// The group `G` with the map `M`, for bytes that an expander gave. Formulas that fail on a
/// negligible share of those may serve; a failure is revealed, and the complete formulas run in
/// their place.
pub struct Hashed<G, M>(PhantomData<(G, M)>);

impl<G: GroupLaw, M: MapToCurve<G::Model>, L: Lanes<Scalar = G::Field>> HashToGroup<L>
    for Hashed<G, M>
{
    type Inputs = [L; 4];
    type Point = ProjectivePoint<G, L>;

    #[inline]
    fn genus(&self) -> usize {
        G::Model::GENUS
    }
    #[inline]
    fn blank_inputs(&self) -> [L; 4] {
        [L::splat(G::Field::ZERO); 4]
    }
    #[inline]
    fn read_input(field: G::Field, bytes: &[u8]) -> G::Field {
        M::read_input(field, bytes)
    }
    #[inline]
    fn map_and_add(&self, inputs: &[L]) -> Self::Point {
        M::map_and_add_hashed(HashedInputs::assume(inputs))
    }
    #[inline]
    fn clear_cofactor(&self, sum: Self::Point) -> Self::Point {
        let quick = G::model().clear_cofactor_of_hash(&sum, G::MULTIPLIER);
        quick.unwrap_or_else(|| G::clear_cofactor(&sum))
    }
}

/// The same for bytes that someone may have chosen. Only complete formulas serve.
struct Chosen<G, M>(Hashed<G, M>);

impl<G: GroupLaw, M: MapToCurve<G::Model>> HashToGroup<G::Field> for Chosen<G, M> {
    type Inputs = [G::Field; 4];
    type Point = ProjectivePoint<G>;

    fn genus(&self) -> usize {
        G::Model::GENUS
    }
    fn blank_inputs(&self) -> Self::Inputs {
        self.0.blank_inputs()
    }
    fn read_input(field: G::Field, bytes: &[u8]) -> G::Field {
        M::read_input(field, bytes)
    }
    fn map_and_add(&self, inputs: &[G::Field]) -> Self::Point {
        if const { G::Model::GENUS == 1 } || inputs.len() == 2 {
            return M::map_and_add(inputs);
        }
        G::model().add(&M::map_and_add(&inputs[..2]), &M::map_and_add(&inputs[2..]))
    }
    fn clear_cofactor(&self, sum: Self::Point) -> Self::Point {
        G::clear_cofactor(&sum)
    }
}

/// The point of an expander's bytes.
#[inline(never)]
pub fn hash_one<G: GroupLaw, M: MapToCurve<G::Model>>(
    bytes: &[u8],
    variant: Variant,
) -> ProjectivePoint<G> {
    hash_uniform_bytes::<G::Field, _>(&Hashed::<G, M>(PhantomData), variant, &|_| bytes)
}

/// The same point. It reveals nothing even of chosen bytes.
#[inline(never)]
pub fn hash_chosen<G: GroupLaw, M: MapToCurve<G::Model>>(
    bytes: &[u8],
    variant: Variant,
) -> ProjectivePoint<G> {
    hash_uniform_bytes(&Chosen::<G, M>(Hashed(PhantomData)), variant, &|_| bytes)
}

/// Writes the uniform bytes of the messages in a range, one after the other.
pub type Expand<'a> = &'a dyn Fn(Range<usize>, &mut [u8]);

struct HashBatch<'a, G, M, E> {
    group: Hashed<G, M>,
    variant: Variant,
    /// The uniform bytes of each element, one after the other.
    bytes: &'a [u8],
    elements: &'a mut [E],
}

impl<G: GroupLaw, M: MapToCurve<G::Model>, E: ElementOf<G>> BatchOperation<G::Field>
    for HashBatch<'_, G, M, E>
{
    /// The inputs and their points stay while the next is mapped.
    const VALUES: usize = (FORMULA_VALUES + 6) * G::Model::GENUS;

    fn run<L: Lanes<Scalar = G::Field>>(&mut self, indices: Range<usize>) {
        let (first, last) = (indices.start, indices.end - 1);
        let length = self.bytes.len() / self.elements.len();
        let lane_bytes = |lane: usize| &self.bytes[last.min(first + lane) * length..][..length];
        if const { L::WIDTH == 1 } {
            self.elements[first] =
                E::from_projective(hash_one::<G, M>(lane_bytes(0), self.variant));
        } else {
            let points = hash_uniform_bytes::<L, _>(&self.group, self.variant, &lane_bytes);
            batch::store::<G, E, L>(&points, &mut self.elements[indices]);
        }
    }
}

/// The elements of `messages` messages, where `X` holds the uniform bytes of one `hash`. The
/// messages are expanded in rounds.
#[inline(never)]
pub fn hash_batch<G: GroupLaw, M: MapToCurve<G::Model>, X: Repr, E: ElementOf<G>>(
    messages: usize,
    expand: Expand<'_>,
    variant: Variant,
    elements: &mut [E],
) {
    check_lengths(messages, elements.len());
    let length = variant.share_of(size_of::<X>());
    let mut run = |room: &mut [u8]| {
        for (start, elements) in (0..).step_by(MESSAGES).zip(elements.chunks_mut(MESSAGES)) {
            let (round, group) = (elements.len(), Hashed::<G, M>(PhantomData));
            let bytes = &mut room[..round * length];
            expand(start..start + round, bytes);
            run_batch(&mut HashBatch { group, variant, bytes, elements }, round);
        }
    };
    // The longest expansion is of four elements of 2,048 + 256 bits.
    if const { size_of::<X>() <= 256 } {
        run(&mut [0; 256 * MESSAGES])
    } else {
        run(&mut [0; 1152 * MESSAGES])
    }
}
