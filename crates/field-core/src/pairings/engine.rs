//! The traits of the crate `pairing`, and batches of pairings.

use super::gt::{Gt, decode, final_exponentiation, pair};
use super::miller_value::MillerValue;
use super::params::{Paired, PairingParams};
use super::power::power;
use crate::arithmetic::batch::{BatchOperation, check_lengths, run_batch};
use crate::arithmetic::lanes::{Lanes, Sealed};
use crate::groups::coordinates::CoordinateArray;
use crate::groups::element::{Affine, Element};
use core::{fmt, hint::black_box, marker::PhantomData, ops::Range};
use pairing::{Engine, MultiMillerLoop, PairingCurveAffine};

/// A pairing, as a `pairing::Engine` and `MultiMillerLoop`. Each has a name in the module `engines`
/// of `jacobian-encode`.
///
/// A pairing takes constant time in both arguments, and allocates nothing. It is right for all elements
/// of the two groups, and is the identity if either argument is.
pub struct PairingEngine<P>(PhantomData<fn() -> P>);

impl<P: PairingParams> PairingEngine<P> {
    /// The pairing of each first element with the second element of the same index, on the CPU's
    /// vector unit where that is quicker. In a release build it takes at most 350 kB of stack.
    ///
    /// # Panics
    /// If the slices differ in length, which is a programming error.
    #[inline(never)]
    pub fn pairing_batch(
        firsts: &[Affine<P::First>],
        seconds: &[Affine<P::Second>],
        values: &mut [Gt<P>],
    ) {
        assert_eq!(firsts.len(), seconds.len(), "a pairing needs one element of each group");
        check_lengths(firsts.len(), values.len());
        run_batch(&mut Pairings::<P> { firsts, seconds, values }, firsts.len());
    }
}

struct Pairings<'a, P: PairingParams> {
    firsts: &'a [Affine<P::First>],
    seconds: &'a [Affine<P::Second>],
    values: &'a mut [Gt<P>],
}

impl<P: PairingParams> BatchOperation<P::Base> for Pairings<'_, P> {
    /// The final exponentiation keeps a dozen elements of F_p^k, and a product several wide values.
    const VALUES: usize = 32 * P::BYTE_ORDER.len();

    fn run<L: Lanes<Scalar = P::Base>>(&mut self, indices: Range<usize>) {
        let (firsts, seconds) = (&self.firsts[indices.clone()], &self.seconds[indices.clone()]);
        let lanes = final_exponentiation::<P, L>(&P::miller_loop(firsts, seconds));
        let values = &mut self.values[indices];
        for &index in P::BYTE_ORDER {
            lanes.at(index).scatter(|lane, part| {
                if let Some(Gt(value)) = values.get_mut(lane) {
                    *value.at_mut(index) = part;
                }
            });
        }
    }
}

impl<P> Clone for PairingEngine<P> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<P> Copy for PairingEngine<P> {}

impl<P> Sealed for PairingEngine<P> {}

impl<P: PairingParams> fmt::Debug for PairingEngine<P> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(P::NAME)
    }
}

impl<P: PairingParams> Engine for PairingEngine<P> {
    type Fr = P::Scalar;
    type G1 = Element<P::First>;
    type G1Affine = Affine<P::First>;
    type G2 = Element<P::Second>;
    type G2Affine = Affine<P::Second>;
    type Gt = Gt<P>;

    fn pairing(a: &Affine<P::First>, b: &Affine<P::Second>) -> Gt<P> {
        pair(a, b)
    }
}

impl<G: Paired> PairingCurveAffine for Affine<G> {
    type Pair = Affine<G::Partner>;
    type PairingResult = Gt<G::Pairing>;

    fn pairing_with(&self, other: &Self::Pair) -> Self::PairingResult {
        let (a, b) = G::in_order(self, other);
        pair(a, b)
    }
}

/// An element of a pairing's second group, ready for `MultiMillerLoop::multi_miller_loop`. Make one
/// by `From`, which takes constant time.
pub struct Prepared<P: PairingParams>(P::Prepared);

impl<P: PairingParams> From<Affine<P::Second>> for Prepared<P> {
    #[inline(never)]
    fn from(second: Affine<P::Second>) -> Self {
        Self(P::prepare(&second))
    }
}

impl<P: PairingParams> Clone for Prepared<P> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<P: PairingParams> fmt::Debug for Prepared<P> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Prepared").finish_non_exhaustive()
    }
}

impl<P: PairingParams> MultiMillerLoop for PairingEngine<P> {
    type G2Prepared = Prepared<P>;
    type Result = MillerValue<P>;

    #[inline(never)]
    fn multi_miller_loop(terms: &[(&Affine<P::First>, &Prepared<P>)]) -> MillerValue<P> {
        MillerValue(P::multi_miller_loop(terms.len(), &|i| (terms[i].0, &terms[i].1.0)))
    }
}

/// Names the functions through which a pairing's operations enter, as `suite::compiled` does for a
/// suite.
pub fn compile_pairing<P: PairingParams>() {
    black_box([
        pair::<P> as *const (),
        PairingEngine::<P>::pairing_batch as _,
        PairingEngine::<P>::multi_miller_loop as _,
        Prepared::<P>::from as fn(Affine<P::Second>) -> _ as _,
        decode::<P> as _,
        power::<P> as _,
    ]);
}
