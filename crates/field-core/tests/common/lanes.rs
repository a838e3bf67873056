//! The widest lanes in use, held against single elements with limbs at their bounds.

use crate::common::{boundary_integers, integer, order};
use field_core::FiniteField;
use field_core::define::Power;
use field_core::internal::{
    Digit, FourLanes, Instructions, Interleaved, Lanes, SignedDigit, WithFourLanes, WithLanes,
};

/// Every operation, on raw operands and on the unreduced results of others.
fn operations<L: Lanes>(x: L, y: L) -> [L; 20] {
    let (sum, difference) = (x + y, x - y);
    let zero = L::select(difference.zero_mask(), x, y.times(3));
    let odd = L::select(sum.odd_mask(), x, -y);
    let chained = (sum * difference - difference.squared()) + (-sum).doubled();
    // The shapes of the product and the square in F_p².
    let fused = |a, b| {
        L::fuse(
            a,
            b,
            #[inline(always)]
            |a, b| {
                let (sum, difference) = (L::unreduced_sum(a, b), L::unreduced_difference(a, b));
                [sum.times_difference(&difference), L::unreduced_negative(b).times_plus(b, [a, b])]
            },
        )
    };
    let ([first, second], [third, fourth]) = (fused(x, y), fused(chained, -x));
    [
        first,
        second,
        third,
        fourth,
        L::select(sum.square_mask(), x, y),
        chained.times(31),
        difference.times(27) - chained,
        chained.times(4),
        x,
        sum,
        difference,
        x * y,
        x.squared(),
        zero,
        odd,
        chained,
        chained.squared(),
        L::sum_of_products([&x, &y], [&sum, &chained]),
        L::convolution(&[x, y, sum], &[chained, difference, y]),
        L::splat(x.field().integer_like(u64::MAX)) * x,
    ]
}

/// The operands, and whether AVX2 serves their field.
struct Compare<F>(Vec<F>, bool);

impl<F: FiniteField> WithLanes<F> for Compare<F> {
    fn run<L: Lanes<Scalar = F>>(self) {
        assert_eq!(
            L::WIDTH > 1,
            Instructions::Ifma.in_use() || self.1 && Instructions::Avx2.in_use()
        );
        if L::WIDTH == 1 {
            return;
        }
        let at = |index: usize| self.0[index % self.0.len()];
        for start in (0..self.0.len()).step_by(L::WIDTH) {
            let x = L::gather(|lane| at(start + lane));
            for &y in &self.0 {
                let expected: Vec<_> =
                    (0..L::WIDTH).map(|lane| operations(at(start + lane), y)).collect();
                for (i, result) in operations(x, L::splat(y)).iter().enumerate() {
                    result.scatter(|lane, value| {
                        assert_eq!(value, expected[lane][i], "operation {i}")
                    });
                }
            }
            check_lookup_lanes::<L>(|place| at(start + place), start);
            check_lookup_lanes::<Interleaved<F, 4>>(|place| at(start + place), start);
            let index = |lane: usize| (start + 13 * lane) % 64;
            let indices: Vec<_> = (0..L::WIDTH).map(|lane| index(lane) as u32).collect();
            // Sums leave the limbs as long as they can be.
            let elements: Vec<_> = (0..64).map(|j| at(j) + at(j + start)).collect();
            let found = L::lookup_elements(&indices, 64, |j| &elements[j]);
            found
                .squared()
                .scatter(|lane, value| assert_eq!(value, elements[index(lane)].squared()));
            let table: Vec<_> = elements.iter().map(|&element| x + L::splat(element)).collect();
            L::lookup_each(&indices, 64, |j| &table[j])
                .scatter(|lane, value| assert_eq!(value, at(start + lane) + elements[index(lane)]));
            for power in [Power::InverseRoot(1), Power::SquareRootSeed] {
                x.power(power)
                    .scatter(|lane, value| assert_eq!(value, at(start + lane).power(power)));
            }
        }
    }
}

/// Reads a table of 16 entries in the lanes. Over 16 rounds, each lane meets every index.
fn check_lookup_lanes<L: Lanes>(entry: impl Fn(usize) -> L::Scalar, seed: usize) {
    let rows =
        Vec::from_iter((0..16).step_by(L::WIDTH).map(|first| L::gather(|i| entry(first + i))));
    for round in 0..16 {
        let index = |lane: usize| (round + seed * lane + lane * lane) % 16;
        let indices = (0..16).fold(0, |word, lane| word | (index(lane) as u64) << (4 * lane));
        let mut found = rows[0];
        found.lookup_lanes(indices, rows.len(), |j| &rows[j]);
        found.scatter(|lane, value| assert_eq!(value, entry(index(lane))));
    }
}

/// Combinations of products, with the largest factors of each sign. Gives one, with its elements.
fn check_combinations<F: FiniteField, V: FourLanes<Scalar = F>>(
    x: [F; 4],
    y: [F; 4],
) -> (V, [F; 4]) {
    let check = |products: V::Products, [a, b, c, d]: [F; 4]| {
        let terms = [
            ([0, 1, 2, 3], [-1, 2, 0, 1]),
            ([0, 1, 3, 0], [-1, 2, -1, -1]),
            ([1, 0, 0, 2], [-1, 0, 1, 2]),
            ([0, 0, 1, 1], [-1, 0, 1, 0]),
        ];
        let expected = [-a.times(3) - b, b.times(4), a + b - d, d - a + c.doubled()];
        let sum = V::combine(&products, terms);
        assert_eq!(sum.to_elements(), expected);
        (sum, expected)
    };
    let u = V::from_elements(x);
    let v = V::from_elements(y).permute([3, 0, 0, 2]).negate([true, false, false, true]);
    check(u.to_products(), x);
    let (sum, expected) =
        check(u.products(&v), [-x[0] * y[3], x[1] * y[0], x[2] * y[0], -x[3] * y[2]]);
    check(sum.squares(), expected.map(|x| x.squared()))
}

/// The operands, and a flag that shows that the check ran.
struct CompareFour<'a, F, const LIMBS: usize>(&'a [F], &'a mut bool);

impl<F: FiniteField, const LIMBS: usize> WithFourLanes<F> for CompareFour<'_, F, LIMBS> {
    const LIMBS: usize = LIMBS;

    fn run<V: FourLanes<Scalar = F>>(self) {
        let quadruples = || self.0.windows(4).map(|four| [four[0], four[1], four[2], four[3]]);
        for (x, y) in quadruples().flat_map(|x| quadruples().map(move |y| (x, y))) {
            let (u, v) = (V::from_elements(x), V::from_elements(y));
            check_combinations::<F, [F; 4]>(x, y);
            let (sum, expected) = check_combinations::<F, V>(x, y);
            let candidates = [u, sum.multiply(&sum), v];
            let found = V::lookup(&[0, u64::MAX, 0], |index| &candidates[index]);
            assert_eq!(
                (sum.to_elements(), found.to_elements()),
                (expected, expected.map(|x| x.squared()))
            );

            let [a, b, c, d] = expected;
            let transform = [a + b + c + d, a - b + c - d, a + b - c - d, a - b - c + d];
            assert_eq!(sum.hadamard().square().to_elements(), transform.map(|x| x.squared()));
            for (value, [a, b, c, d]) in [(u, x), (sum, expected)] {
                let product = value.multiply_short([i16::MIN, i16::MAX, -1, 0]);
                assert_eq!(product.is_some(), V::FILLS_VECTOR && a.byte_len() == 16);
                if let Some(product) = product {
                    let expected = [-a.times(1 << 15), b.times((1 << 15) - 1), -c, d.zero_like()];
                    assert_eq!(product.square().to_elements(), expected.map(|x| x.squared()));
                }
            }
        }
        *self.1 = true;
    }
}

/// Every signed digit reads its own entry of the longest table.
fn check_lookup<F: FiniteField>(operands: &[F]) {
    let entry = |j: usize, _| &operands[j % operands.len()];
    for (magnitude, negative) in (1..=64).flat_map(|magnitude| [(magnitude, 0), (magnitude, 1)]) {
        let (mut found, expected) = ([operands[0]], *entry(magnitude as usize - 1, 0));
        Digit { negative, magnitude }.lookup(64, entry, |&[x]: &[F; 1]| [-x], &mut found);
        assert_eq!(found[0], if negative == 1 { -expected } else { expected });
    }
}

/// Symbols that are computed together equal those of single elements. Small values and powers of two
/// take the most uneven ways through the steps.
fn check_symbols<F: FiniteField>(operands: &[F]) {
    let one = operands[0].one_like();
    let small = (0..200).map(|n| one.integer_like(n));
    let powers = std::iter::successors(Some(one), |x| Some(x.doubled())).take(8 * one.byte_len());
    let scattered = std::iter::successors(Some(one), |x| Some(x.squared() + one)).take(1000);
    let values = operands.iter().copied().chain(small).chain(powers).chain(scattered);
    let values: Vec<F> = values.flat_map(|x| [x, -x]).collect();
    for values in values.as_chunks::<{ field_core::internal::SYMBOLS }>().0 {
        let singly = values.map(|x| bool::from(x.square_mask()));
        assert_eq!(F::square_mask_each(*values).map(bool::from), singly);
    }
}

/// Checks the widest lanes against single elements, and gives some results of those.
pub fn compare_lanes<F: FiniteField + Default>(on_avx2: bool) -> Vec<num_bigint::BigUint> {
    let operands = boundary_integers(&order(F::default()));
    let operands: Vec<F> =
        operands.iter().map(|value| F::default().reduce_bytes(&value.to_bytes_be())).collect();
    check_lookup(&operands);
    check_symbols(&operands);
    F::run_widest(Compare(operands.clone(), on_avx2));
    let mut has_four_lanes = false;
    F::run_on_four_lanes(CompareFour::<F, 4>(&operands, &mut has_four_lanes));
    let has_vectors = Instructions::Avx2.in_use() || Instructions::Ifma.in_use();
    assert_eq!(has_four_lanes, has_vectors && F::default().byte_len() == 32);
    has_four_lanes = false;
    F::run_on_four_lanes(CompareFour::<F, 2>(&operands, &mut has_four_lanes));
    assert!(has_four_lanes || !has_vectors || F::default().byte_len() != 16);
    operands
        .iter()
        .zip(operands.iter().rev())
        .flat_map(|(&x, &y)| operations(x, y).map(integer))
        .collect()
}
