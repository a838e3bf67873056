//! Hisil, Wong, Carter and Dawson's formulas for four processors, on −x² + y² = 1 + dx²y²
//! (<https://eprint.iacr.org/2008/522>).
//!
//! One vector holds the (X, Y, Z, T) of a point, so a doubling or an addition is two products of
//! vectors. The first gives the completed point x = E/G and y = H/F, and the second the extended
//! point (EF, GH, FG, EH). A table keeps (Y − X, Y + X, 2Z, 2dT), a *cached* point. The formulas are
//! complete.
//!
//! A point is kept as those four products. The next formula combines them into its first factor.

use field_core::FiniteField;
use field_core::internal::window::{MULTIPLES, WIDTH, multiply_whole};
use field_core::internal::{
    Digit, FourLanes, Step, Table, WithFourLanes, booth_digit, index_masks,
};

/// Every lane in its own place.
const OWN: [usize; 4] = [0, 1, 2, 3];

/// The extended point of (F, H, G, E).
#[inline(always)]
fn extended<V: FourLanes>(f_h_g_e: &V) -> V::Products {
    f_h_g_e.products(&f_h_g_e.permute([3, 2, 0, 1]))
}

/// 2P, with F = 2Z² − G, H = Y² + X², G = Y² − X² and E = (X + Y)² − H.
#[inline(always)]
fn double<V: FourLanes>(p: &V::Products) -> V::Products {
    let z_y_x_sum = V::combine(p, [([2, 1, 0, 0], [1; 4]), ([1; 4], [0, 0, 0, 1])]);
    let terms = [(OWN, [2, 0, 0, 1]), ([1; 4], [-1, 1, 1, -1]), ([2; 4], [1, 1, -1, -1])];
    extended(&V::combine(&z_y_x_sum.squares(), terms))
}

/// (Y − X, Y + X, Z, T).
#[inline(always)]
fn difference_and_sum<V: FourLanes>(p: &V::Products) -> V {
    V::combine(p, [(OWN, [-1, 1, 1, 1]), ([1, 0, 2, 3], [1, 1, 0, 0])])
}

/// P + Q for a cached Q. The first products are A, B, D and C; then E and H are B ∓ A, and F and G
/// are D ∓ C.
fn add<V: FourLanes>(p: &V::Products, q: &V) -> V::Products {
    V::fuse(
        *p,
        *q,
        #[inline(always)]
        |p, q| {
            let a_b_d_c = difference_and_sum::<V>(p).products(q);
            let terms = [([2, 1, 2, 1], [1; 4]), ([3, 0, 3, 0], [-1, 1, 1, -1])];
            extended(&V::combine(&a_b_d_c, terms))
        },
    )
}

/// The cached form of P. `factors` is (1, 1, 2, 2d).
fn to_cached<V: FourLanes>(p: &V::Products, factors: &V) -> V {
    V::fuse(
        *p,
        *factors,
        #[inline(always)]
        |p, factors| V::combine(&difference_and_sum::<V>(p).products(factors), [(OWN, [1; 4])]),
    )
}

/// The cached 0, P, 2P, …
struct CachedTable<V: FourLanes> {
    multiples: [V; MULTIPLES + 1],
    identity: V::Products,
}

impl<V: FourLanes> Table<Digit> for CachedTable<V> {
    type Entry = V;
    type Sum = V::Products;

    fn blank(&self) -> V {
        self.multiples[0]
    }

    fn read(&self, digit: &Digit, entry: &mut V) {
        let (mut by_magnitude, mut by_sign) = ([0; MULTIPLES + 1], [0; 2]);
        index_masks(digit.magnitude, &mut by_magnitude);
        index_masks(digit.negative.into(), &mut by_sign);
        *entry = V::fuse(
            (),
            (),
            #[inline(always)]
            |(), ()| {
                let found = V::lookup(&by_magnitude, |index| &self.multiples[index]);
                let signed =
                    [found, found.permute([1, 0, 2, 3]).negate([false, false, false, true])];
                V::lookup(&by_sign, |sign| &signed[sign])
            },
        );
    }

    fn start(&self, entry: &V, _: &Digit, _: Step) -> V::Products {
        add(&self.identity, entry)
    }

    fn add(&self, sum: &mut V::Products, entry: &V, _: &Digit, _: Step) {
        *sum = add(sum, entry);
    }

    fn shift(&self, sum: &mut V::Products, _: usize) {
        *sum = V::fuse(
            *sum,
            (),
            #[inline(always)]
            |&(mut p), ()| {
                for _ in 0..WIDTH {
                    p = double::<V>(&p);
                }
                p
            },
        );
    }
}

struct Multiply<'a, F> {
    d: F,
    p: [F; 4],
    k: &'a [u8],
    bits: usize,
    product: &'a mut Option<[F; 4]>,
}

impl<F: FiniteField> WithFourLanes<F> for Multiply<'_, F> {
    /// A shorter product is too quick to gain, and a longer one does not fit in the registers.
    const LIMBS: usize = 4;

    fn run<V: FourLanes<Scalar = F>>(self) {
        let Self { d, p, k, bits, product } = self;
        let [zero, one, two] = [0, 1, 2].map(|n| d.integer_like(n));
        let factors = V::from_elements([one, one, two, d.doubled()]);
        let [identity, mut multiple] =
            [[zero, one, one, zero], p].map(|point| V::from_elements(point).to_products());

        let multiples = [to_cached(&identity, &factors); MULTIPLES + 1];
        let mut table = CachedTable { multiples, identity };
        table.multiples[1] = to_cached(&multiple, &factors);
        for i in 2..=MULTIPLES {
            multiple = add(&multiple, &table.multiples[1]);
            table.multiples[i] = to_cached(&multiple, &factors);
        }
        let sum = multiply_whole(&table, bits / WIDTH + 1, |window| booth_digit(k, WIDTH, window));
        let sum = V::fuse(
            sum,
            (),
            #[inline(always)]
            |sum, ()| V::combine(sum, [(OWN, [1; 4])]),
        );
        *product = Some(sum.to_elements());
    }
}

/// kP for an integer of at most `bits` bits. None unless the field has four lanes on this CPU.
#[inline]
pub fn multiply<F: FiniteField>(d: F, p: [F; 4], k: &[u8], bits: usize) -> Option<[F; 4]> {
    let mut product = None;
    F::run_on_four_lanes(Multiply { d, p, k, bits, product: &mut product });
    product
}
