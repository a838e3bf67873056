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
use field_core::internal::straus::{self, ODD_MULTIPLES};
use field_core::internal::window::{MULTIPLES, WIDTH, multiply_whole};
use field_core::internal::{
    Digit, FourLanes, Step, Table, WithFourLanes, booth_digit, index_masks,
};

/// The limbs of the fields that gain. A shorter product is too quick, and a longer one does not fit in the
/// registers.
const LIMBS: usize = 4;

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

/// 2^`count`·P.
fn double_times<V: FourLanes>(p: &V::Products, count: usize) -> V::Products {
    V::fuse(
        *p,
        count,
        #[inline(always)]
        |&(mut p), &count| {
            for _ in 0..count {
                p = double::<V>(&p);
            }
            p
        },
    )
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

/// The cached form of −P, from that of P.
#[inline(always)]
fn negate<V: FourLanes>(cached: &V) -> V {
    cached.permute([1, 0, 2, 3]).negate([false, false, false, true])
}

/// The identity, and the factors of [`to_cached`].
fn constants<F: FiniteField, V: FourLanes<Scalar = F>>(d: F) -> (V::Products, V) {
    let [zero, one, two] = [0, 1, 2].map(|n| d.integer_like(n));
    let identity = V::from_elements([zero, one, one, zero]).to_products();
    (identity, V::from_elements([one, one, two, d.doubled()]))
}

/// The extended coordinates as single elements.
fn to_elements<V: FourLanes>(p: &V::Products) -> [V::Scalar; 4] {
    let reduced = V::fuse(
        *p,
        (),
        #[inline(always)]
        |p, ()| V::combine(p, [(OWN, [1; 4])]),
    );
    reduced.to_elements()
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
                let signed = [found, negate(&found)];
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
        *sum = double_times::<V>(sum, WIDTH);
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
    const LIMBS: usize = LIMBS;

    fn run<V: FourLanes<Scalar = F>>(self) {
        let Self { d, p, k, bits, product } = self;
        let (identity, factors) = constants::<F, V>(d);
        let mut multiple = V::from_elements(p).to_products();
        let multiples = [to_cached(&identity, &factors); MULTIPLES + 1];
        let mut table = CachedTable { multiples, identity };
        table.multiples[1] = to_cached(&multiple, &factors);
        for i in 2..=MULTIPLES {
            multiple = add(&multiple, &table.multiples[1]);
            table.multiples[i] = to_cached(&multiple, &factors);
        }
        let sum = multiply_whole(&table, bits / WIDTH + 1, |window| booth_digit(k, WIDTH, window));
        *product = Some(to_elements::<V>(&sum));
    }
}

/// kP for an integer of at most `bits` bits. None unless the field has four lanes on this CPU.
#[inline]
pub fn multiply<F: FiniteField>(d: F, p: [F; 4], k: &[u8], bits: usize) -> Option<[F; 4]> {
    let mut product = None;
    F::run_on_four_lanes(Multiply { d, p, k, bits, product: &mut product });
    product
}

struct MultiplyTwo<'a, F> {
    d: F,
    points: &'a [[F; 4]; 2],
    k: [&'a [u8]; 2],
    bits: usize,
    sum: &'a mut Option<[F; 4]>,
}

impl<F: FiniteField> WithFourLanes<F> for MultiplyTwo<'_, F> {
    const LIMBS: usize = LIMBS;

    fn run<V: FourLanes<Scalar = F>>(self) {
        let (mut sum, factors) = constants::<F, V>(self.d);
        // The cached P, 3P, 5P, …, each with its negative.
        let mut tables = [[[factors; 2]; ODD_MULTIPLES]; 2];
        for (table, &p) in tables.iter_mut().zip(self.points) {
            let mut multiple = V::from_elements(p).to_products();
            let twice = to_cached(&double_times::<V>(&multiple, 1), &factors);
            for (place, entry) in table.iter_mut().enumerate() {
                if place > 0 {
                    multiple = add(&multiple, &twice);
                }
                *entry = V::fuse(
                    to_cached(&multiple, &factors),
                    (),
                    #[inline(always)]
                    |cached, ()| [*cached, negate(cached)],
                );
            }
        }
        straus::accumulate_vartime(
            &mut sum,
            &self.k,
            (self.bits, straus::WIDTH),
            |sum, count| *sum = double_times::<V>(sum, count),
            |sum, i, place, is_negative| {
                *sum = add(sum, &tables[i][place][usize::from(is_negative)])
            },
        );
        *self.sum = Some(to_elements::<V>(&sum));
    }
}

/// k₀P₀ + k₁P₁ for public terms, likewise.
#[inline]
pub fn multiply_two_vartime<F: FiniteField>(
    d: F,
    points: &[[F; 4]; 2],
    k: [&[u8]; 2],
    bits: usize,
) -> Option<[F; 4]> {
    let mut sum = None;
    F::run_on_four_lanes(MultiplyTwo { d, points, k, bits, sum: &mut sum });
    sum
}
