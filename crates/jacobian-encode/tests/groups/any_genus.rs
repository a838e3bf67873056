//! `JacobianGroup` beside `Jacobian`, on whole toy groups and at full size.

use crate::{Prime, b127, classes, dst, elements, integers, prime, prime_of, rng, tuples};
use field_core::internal::BinaryField;
use field_core::subtle::{Choice, ConstantTimeEq};
use jacobian_encode::*;
use num_bigint::BigUint;
use rand::{RngExt, seq::IndexedRandom};

type Group<'a, F> = JacobianGroup<&'a dyn Encoding<Field = F>>;

fn hyperelliptic(field: Prime, f: &[u64]) -> Hyperelliptic<Prime, 63> {
    let coefficient = |i| field.integer_like(f.get(i).copied().unwrap_or(0));
    Hyperelliptic::new(std::array::from_fn(coefficient)).unwrap()
}

/// Every pair of classes, and every multiple of some. Gives the group's order.
fn check_whole<F: FiniteField>(curve: &dyn Encoding<Field = F>) -> usize {
    let group = JacobianGroup::new(curve).unwrap();
    let (jacobian, field) = (group.jacobian(), elements(curve.coefficient(0)));
    let divisors = classes(jacobian, &field);
    // The sum with zero has other scales than 1.
    let class = |divisor| group.add(&group.from_divisor(divisor)?, &group.identity());
    let all: Vec<_> = divisors.iter().map(|divisor| (divisor, class(divisor).unwrap())).collect();
    let agree = |class: Result<JacobianClass<F>, _>, divisor: Result<Divisor<F>, _>| {
        let (class, divisor) = (class.unwrap(), divisor.unwrap());
        assert_eq!(group.to_divisor(&class).as_ref(), Ok(&divisor));
        assert_eq!(bool::from(class.is_identity()), divisor == jacobian.identity());
    };
    for (first, a) in &all {
        agree(group.negate(a), jacobian.negate_vartime(first));
        agree(group.multiply(a, &[2]), Ok(internal::cantor_sum(jacobian, first, first)));
        assert_eq!(group.from_divisor(first).as_ref(), Ok(a));
        for (second, b) in &all {
            agree(group.add(a, b), Ok(internal::cantor_sum(jacobian, first, second)));
            assert_eq!(a == b, first == second);
        }
    }
    let (step, a) = all.choose(&mut rng()).unwrap();
    let mut multiple = jacobian.identity();
    for k in 0..=all.len().max(40) as u8 {
        agree(group.multiply(a, &[k]), Ok(multiple.clone()));
        multiple = internal::cantor_sum(jacobian, &multiple, step);
    }
    check_sums_of_points(&group, &field);
    check_hashes(curve, 8);
    all.len()
}

/// Lists of up to 3g inputs from a tiny field hold equal and opposite points in every pattern.
fn check_sums_of_points<F: FiniteField>(group: &Group<'_, F>, field: &[F]) {
    let (jacobian, rng) = (group.jacobian(), &mut rng());
    for count in (0..=3 * jacobian.genus()).cycle().take(120) {
        let inputs: Vec<F> = (0..count).map(|_| *field.choose(rng).unwrap()).collect();
        let points: Vec<_> = inputs.iter().map(|&t| group.curve().map(t)).collect();
        let sum = group.map(&inputs).and_then(|class| group.to_divisor(&class));
        assert_eq!(sum, jacobian.sum_points_vartime(&points), "{inputs:?}");
    }
}

/// The hashes are those of `JacobianHasher`.
fn check_hashes<F: FiniteField>(curve: &dyn Encoding<Field = F>, messages: u8) {
    for cofactor in [&[1][..], &[0, 1, 0x2d]] {
        let group = JacobianGroup::new(curve).unwrap().with_cofactor(cofactor).unwrap();
        let hasher = JacobianHasher::new(curve).unwrap().with_cofactor(cofactor).unwrap();
        let messages = Vec::from_iter((0..messages).map(|byte| [byte]));
        for (message, batched) in messages.iter().zip(group.hash_batch(&messages, &dst())) {
            let [hash, encode] = [group.hash(message, &dst()), group.encode(message, &dst())];
            assert_eq!(hash, batched);
            assert_eq!(group.to_divisor(&hash), hasher.hash_vartime(message, &dst()));
            match hasher.encode_vartime(message, &dst()) {
                Err(JacobianError::OddNumberOfPoints) => assert_eq!(curve.genus() % 2, 1),
                expected => assert_eq!(group.to_divisor(&encode), expected),
            }
        }
    }
}

fn over(p: u8, f: &[u64]) -> usize {
    check_whole(&hyperelliptic(prime(p), f))
}

#[test]
fn all_pairs_add_with_one_point_at_infinity() {
    let orders = [
        over(5, &[0, 4, 0, 0, 0, 1]),
        over(7, &[0, 3, 1, 0, 0, 3]),
        over(3, &[1, 2, 0, 0, 0, 0, 0, 1]),
        over(3, &[0, 1, 0, 1, 0, 0, 0, 2]),
        over(3, &[0, 2, 0, 0, 0, 0, 0, 0, 0, 1]),
    ];
    assert_eq!(orders, [16, 56, 94, 44, 64]);
}

#[test]
fn all_pairs_add_with_two_points_at_infinity() {
    let orders = [
        over(7, &[1, 1, 0, 0, 0, 0, 1]),
        over(5, &[0, 4, 0, 0, 0, 1, 4]),
        over(3, &[1, 1, 1, 0, 0, 0, 0, 0, 1]),
        over(3, &[0, 1, 0, 0, 0, 0, 0, 1, 1]),
        over(3, &[0, 2, 0, 2, 1, 2, 0, 1, 0, 2, 1]),
    ];
    assert_eq!(orders, [67, 71, 56, 34, 84]);
}

#[test]
fn all_pairs_add_with_no_rational_point_at_infinity() {
    let orders = [
        over(5, &[1, 0, 0, 0, 0, 0, 2]),
        over(7, &[0, 6, 0, 0, 0, 1, 3]),
        over(3, &[1, 1, 0, 0, 0, 0, 0, 0, 0, 0, 2]),
    ];
    assert_eq!(orders, [36, 33, 82]);
}

#[test]
fn all_pairs_add_in_characteristic_2() {
    let [two, eight] = [0x3, 0xb].map(|modulus| BinaryField::new(&[modulus]).unwrap());
    let de_moivre = |field: &BinaryField, d, b| {
        let n = integers(field.zero());
        check_whole(&BinaryDeMoivre::new(d, n(1), n(b)).unwrap())
    };
    let orders = [de_moivre(&eight, 5, 2), de_moivre(&two, 7, 0), de_moivre(&two, 9, 0)];
    assert_eq!(orders, [49, 11, 55]);
}

#[test]
fn all_pairs_add_in_genus_1() {
    let (n, eight) = (integers(prime(11u8)), BinaryField::new(&[0xb]).unwrap());
    let orders = [
        // The input 0 maps to the identity.
        check_whole(&Weierstrass::new(n(10), n(0)).unwrap()),
        check_whole(&Elligator2::with_default_z(n(1), n(2)).unwrap()),
        check_whole(&BinaryWeierstrass::new(eight.zero(), eight.zero().one_like()).unwrap()),
    ];
    assert_eq!(orders, [12, 8, 4]);
}

/// Sums of a few points, which share some of them, hold their opposites or lack a degree.
fn check_shared_points<F: FiniteField>(curve: &dyn Encoding<Field = F>, rounds: usize) {
    let (group, rng) = (JacobianGroup::new(curve).unwrap(), &mut rng());
    let (jacobian, genus) = (group.jacobian(), curve.genus());
    let mut pool = Vec::new();
    for t in 1..=genus as u64 / 2 + 1 {
        let [x, y] = curve.map(curve.coefficient(0).integer_like(t)).xy().unwrap();
        let opposite = if F::BINARY { y + y.one_like() } else { -y };
        pool.extend([y, opposite].map(|y| jacobian.point(x, y).unwrap()));
    }
    for _ in 0..rounds {
        let [first, second] = [(); 2].map(|()| {
            let count = 2 * rng.random_range(0..=genus);
            let points: Vec<_> = (0..count).map(|_| *pool.choose(rng).unwrap()).collect();
            let sum = jacobian.sum_points_vartime(&points).unwrap();
            let n = Some(rng.random_range(0..genus + 2 - sum.u().len()));
            jacobian.divisor(sum.u(), sum.v(), n).unwrap_or(sum)
        });
        let [a, b] = [&first, &second].map(|divisor| group.from_divisor(divisor).unwrap());
        let sum = internal::cantor_sum(jacobian, &first, &second);
        assert_eq!(group.to_divisor(&group.add(&a, &b).unwrap()).as_ref(), Ok(&sum));
        assert_eq!(jacobian.add_vartime(&first, &second), Ok(sum));
        assert_eq!(
            jacobian.double_vartime(&first),
            Ok(internal::cantor_sum(jacobian, &first, &first))
        );
        assert_eq!(group.to_divisor(&group.negate(&a).unwrap()), jacobian.negate_vartime(&first));
    }
    check_hashes(curve, 1);
}

#[test]
fn special_sums_are_right_in_large_fields_and_high_genus() {
    let (n, small, bit) = (integers(prime_of::<fields::P127>()), prime(503u16), integers(b127()));
    check_shared_points(&DeMoivre::new(7, n(2), n(3)).unwrap(), 60);
    check_shared_points(&Quasiquadratic::new(5, n(2), n(3)).unwrap(), 60);
    check_shared_points(&BinaryDeMoivre::new(9, bit(2), bit(3)).unwrap(), 20);
    // 5 is no square modulo 503.
    for (degree, lead) in
        [(11, 1), (12, 1), (14, 1), (14, 5), (16, 4), (17, 5), (32, 1), (61, 1), (62, 1)]
    {
        let mut f = vec![1; degree + 1];
        (f[1], f[degree]) = (7, lead);
        check_shared_points(&hyperelliptic(small, &f), 600 / degree);
    }
}

/// Abelard, Gaudry and Spaenlehauer, "Counting points on genus-3 hyperelliptic curves with explicit
/// real multiplication".
#[test]
fn the_published_order_kills_hashes_in_genus_3() {
    let n = integers(prime(u64::MAX - 58));
    let curve = DeMoivre::new(7, -n(1), n(42)).unwrap();
    let group: Group<'_, _> = JacobianGroup::new(&curve as _).unwrap();
    let order: BigUint =
        "6277101735051071027424347769363029415198941195981595620264".parse().unwrap();
    for message in [&b""[..], b"alice", b"bob"] {
        let class = group.hash(message, &dst());
        let (divisor, jacobian) = (group.to_divisor(&class).unwrap(), group.jacobian());
        assert_eq!(divisor.u().len(), 4);
        assert_eq!(group.multiply(&class, &order.to_bytes_be()), Ok(group.identity()));
        assert_eq!(group.multiply(&class, &(&order - 1u8).to_bytes_be()), group.negate(&class));
        assert_eq!(jacobian.multiply_vartime(&divisor, &(&order + 1u8).to_bytes_be()), Ok(divisor));
    }
    check_hashes(&curve, 2);
}

#[test]
fn an_odd_number_of_encoded_points_is_their_own_divisor() {
    let field = prime(503u16);
    let group = JacobianGroup::new(hyperelliptic(field, &[1, 7, 0, 0, 0, 0, 0, 0, 1])).unwrap();
    let mut inputs = [field; 3];
    Expander::default().hash_to_field(b"abc", &dst(), &mut inputs).unwrap();
    let divisor = group.to_divisor(&group.encode(b"abc", &dst())).unwrap();
    let [u, v] = [divisor.u(), divisor.v()].map(internal::Polynomial::new);
    assert_eq!((u.degree(), divisor.n()), (Some(3), Some(0)));
    for [x, y] in inputs.map(|t| group.curve().map(t).xy().unwrap()) {
        assert_eq!((u.evaluate(x), v.evaluate(x)), (field, y));
    }
}

/// Every list of coefficients gets the verdict of `Jacobian`, with or without zeros after it.
#[test]
fn a_class_is_checked_as_a_divisor_is() {
    let (field, mut verdicts) = (prime(3u8), Vec::new());
    for f in [&[1, 2, 0, 0, 0, 1][..], &[1, 1, 0, 0, 0, 0, 1], &[1, 1, 0, 0, 0, 0, 2]] {
        let group = JacobianGroup::new(hyperelliptic(field, f)).unwrap();
        for list in tuples(&elements(field), 7) {
            for n in [None, Some(0), Some(1), Some(2), Some(1 << 31), Some(usize::MAX)] {
                let (u, v) = list.split_at(4);
                let expected = group.jacobian().divisor(u, v, n);
                assert_eq!(group.class(u, v, n).and_then(|a| group.to_divisor(&a)), expected);
                if let Some(error) = expected.err().filter(|error| !verdicts.contains(error)) {
                    verdicts.push(error);
                }
            }
        }
        assert_eq!(group.class(&[], &[], None), Err(JacobianError::NotMonic));
    }
    assert_eq!(verdicts.len(), 4);
}

#[test]
fn strangers_are_refused() {
    let group =
        |p: u8, d, b| JacobianGroup::new(Binomial::new(d, prime(p).integer_like(b)).unwrap());
    let own = group(47, 7, 2).unwrap();
    let (a, refusal) = (own.hash(b"abc", &dst()), Err(JacobianError::NotOnJacobian));
    for other in [group(47, 7, 3), group(47, 5, 2), group(83, 7, 2)] {
        let b = other.unwrap().identity();
        assert!(!bool::from(own.identity().ct_eq(&b)));
        assert_eq!([own.add(&a, &b), own.add(&b, &a)], [refusal.clone(), refusal.clone()]);
        assert_eq!([own.negate(&b), own.multiply(&b, &[1])], [refusal.clone(), refusal.clone()]);
        assert_eq!(own.conditional_select(&a, &b, Choice::from(0)), refusal);
        assert_eq!(own.conditional_select(&b, &a, Choice::from(1)), refusal);
        assert_eq!(own.to_divisor(&b), Err(JacobianError::NotOnJacobian));
    }
    let stranger = [prime(83u8).one_like()];
    assert_eq!(own.map(&stranger), Err(FieldError::MixedFields.into()));
    assert_eq!(own.class(&stranger, &[], None), Err(FieldError::MixedFields.into()));
    assert_eq!(
        own.class(&[prime(47u8).one_like()], &stranger, None),
        Err(FieldError::MixedFields.into())
    );
    assert!(own.clone().with_cofactor(&[0, 0]).is_err());
    assert_eq!(own.multiply(&a, &[]), Ok(own.identity()));
    let select = |bit| own.conditional_select(&a, &own.identity(), Choice::from(bit)).unwrap();
    assert_eq!([select(0), select(1)], [a.clone(), own.identity()]);
}

/// The last digit of a window carries if the integer's bits end with a window.
#[test]
fn integers_of_every_length_multiply() {
    let group = JacobianGroup::new(hyperelliptic(prime(7u8), &[1, 1, 0, 0, 0, 0, 1])).unwrap();
    let a = group.hash(b"abc", &dst());
    assert!(!bool::from(a.is_identity()));
    for integer in (0..=11).map(|length| vec![0xf7; length]) {
        // The group has 67 elements.
        let rest = (BigUint::from_bytes_be(&integer) % 67u8).to_bytes_be();
        assert_eq!(group.multiply(&a, &integer), group.multiply(&a, &rest));
    }
}

#[test]
fn another_expander_gives_the_hashers_class() {
    let curve = Binomial::new(7, prime(503u16).integer_like(2)).unwrap();
    let (group, expander) =
        (JacobianGroup::new(curve).unwrap(), Expander::new::<field_core::Sha512>(200).unwrap());
    let class = group.clone().with_expander(expander).unwrap().hash(b"abc", &dst());
    let hasher = JacobianHasher::new(curve).unwrap().with_expander(expander).unwrap();
    assert_eq!(group.to_divisor(&class), hasher.hash_vartime(b"abc", &dst()));
    assert_ne!(class, group.hash(b"abc", &dst()));
}

#[test]
fn a_long_hash_needs_a_longer_expander() {
    let n = integers(prime_of::<fields::P255>());
    let curve = Quasiquadratic::new(101, n(2), n(3)).unwrap();
    assert_eq!(JacobianGroup::new(curve).err(), Some(HashError::OutputTooLong.into()));
    let expander = Expander::new::<field_core::Sha512>(128).unwrap();
    let group = JacobianGroup::new_with_expander(curve, expander).unwrap();
    let hasher = JacobianHasher::new(curve).unwrap().with_expander(expander).unwrap();
    assert_eq!(group.to_divisor(&group.hash(b"abc", &dst())), hasher.hash_vartime(b"abc", &dst()));
}
