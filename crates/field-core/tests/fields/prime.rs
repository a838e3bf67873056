use crate::common::{boundary_integers, integer, order, random_integers, two};
use crate::generated::*;
use field_core::ff::PrimeField;
use field_core::{FieldError, FiniteField, Foreign, fields::*, internal};
use num_bigint::BigUint;

fn check_arithmetic<F: FiniteField>(field: F, p: &BigUint) {
    assert_eq!(order(field), *p);
    let operands = boundary_integers(p);
    let element = |value: &BigUint| field.reduce_bytes(&value.to_bytes_be());
    for (a, x) in operands.iter().map(|a| (a % p, element(a))) {
        assert_eq!(integer(-x), (p - &a) % p);
        assert_eq!(bool::from(x.odd_mask()), a.bit(0));
        assert_eq!(integer(x.times(u64::MAX)), &a * u64::MAX % p);
        let mut squares = [x; 2];
        F::square_each(&mut squares, 3);
        assert_eq!(squares.map(integer), [a.pow(8) % p, a.pow(8) % p]);
        let mut alone = [squares[0]];
        F::square_each(&mut alone, 1);
        assert_eq!(integer(alone[0]), a.pow(16) % p);
        for (b, y) in operands.iter().map(|b| (b % p, element(b))) {
            let results = [x + y, x - y, x * y, (x + y).squared() * (x - y)].map(integer);
            let (sum, difference) = (&a + &b, p + &a - &b);
            let mixed = &sum * &sum * &difference;
            assert_eq!(
                results,
                [sum, difference, &a * &b, mixed].map(|value| value % p),
                "{a}, {b}"
            );
            assert_eq!(x == y, a == b);
        }
    }
    for long in random_integers(3 * p.bits() + 77, 4) {
        assert_eq!(integer(element(&long)), long % p);
    }
}

fn check_roots<F: FiniteField>(field: F, p: &BigUint) {
    let inputs =
        [BigUint::ZERO, 1u8.into(), p - 1u8].into_iter().chain(random_integers(p.bits(), 2));
    for x in inputs.map(|value| field.reduce_bytes(&value.to_bytes_be())) {
        for degree in [1, 2, 3, 5, 7, 9, 41, 101] {
            match x.nth_root(degree) {
                Ok(root) => assert_eq!(integer(root).modpow(&degree.into(), p), integer(x)),
                Err(FieldError::MissingRoot { factor, .. }) => {
                    assert_eq!((degree % factor, p % factor), (0, 1u8.into()));
                }
                Err(other) => panic!("{other}"),
            }
        }
    }
    assert_eq!(field.nth_root(0), Err(FieldError::ZeroDegree));
}

/// Long runs of equal bits make the divsteps' matrices reach their bounds.
fn check_inverses_and_symbols<F: FiniteField + PrimeField>(p: &BigUint) {
    let powers = (0..p.bits()).step_by(1 + p.bits() as usize / 128).map(two);
    let operands = boundary_integers(p).into_iter().chain(powers);
    for x in operands.map(|value| F::ZERO.reduce_bytes(&value.to_bytes_be())) {
        let non_square = x.square() * F::MULTIPLICATIVE_GENERATOR;
        if x != F::ZERO {
            assert_eq!(x * x.invert().unwrap(), F::ONE);
            assert!(bool::from(x.square().square_mask() & !non_square.square_mask()), "{x:?}");
        }
    }
}

fn check_ff<F: FiniteField + PrimeField>(p: &BigUint) {
    assert_eq!(u64::from(F::NUM_BITS), p.bits());
    assert_eq!(size_of::<F>() as u64, 8 * p.bits().div_ceil(64), "no limb is wasted");
    assert_eq!(F::TWO_INV.double(), F::ONE);
    assert_eq!(Some(F::S.into()), (p - 1u8).trailing_zeros());
    let generator = integer(F::MULTIPLICATIVE_GENERATOR);
    assert_eq!(integer(F::ROOT_OF_UNITY), generator.modpow(&(p >> F::S), p));
    assert_eq!(integer(F::ROOT_OF_UNITY).modpow(&two(u64::from(F::S) - 1), p), p - 1u8);
    assert_eq!(F::ROOT_OF_UNITY * F::ROOT_OF_UNITY_INV, F::ONE);
    assert_eq!(integer(F::DELTA), generator.modpow(&two(F::S.into()), p));

    assert!(bool::from(F::ZERO.invert().is_none()));
    assert_eq!(F::ZERO.sqrt().unwrap(), F::ZERO);
    for (top, bottom, is_square) in [(F::ZERO, F::ZERO, true), (F::ONE, F::ZERO, false)] {
        let (flag, root) = F::sqrt_ratio(&top, &bottom);
        assert_eq!((flag.into(), root), (is_square, F::ZERO));
    }
    for value in random_integers(p.bits() + 8, 6) {
        let x = F::ZERO.reduce_bytes(&(value % (p - 1u8) + 1u8).to_bytes_be());
        assert_eq!(x * x.invert().unwrap(), F::ONE);
        assert_eq!(F::from_repr(x.to_repr()).unwrap(), x);
        assert_eq!(x.square().sqrt().unwrap().square(), x.square());
        let (is_square, root) = F::sqrt_ratio(&(x.cube() * F::MULTIPLICATIVE_GENERATOR), &x);
        assert!(!bool::from(is_square));
        assert_eq!(root.square(), x.square() * F::MULTIPLICATIVE_GENERATOR * F::ROOT_OF_UNITY);
    }
    let mut repr = F::Repr::default();
    repr.as_mut().copy_from_slice(&p.to_bytes_be());
    assert!(bool::from(F::from_repr(repr).is_none()));
}

fn check<F: FiniteField + PrimeField>() {
    let p = BigUint::parse_bytes(&F::MODULUS.as_bytes()[2..], 16).unwrap();
    let runtime = internal::PrimeField::new(&p.to_bytes_be()).unwrap();
    check_arithmetic(F::ZERO, &p);
    check_arithmetic(runtime.zero(), &p);
    check_roots(F::ZERO, &p);
    check_ff::<F>(&p);
    check_inverses_and_symbols::<F>(&p);
}

macro_rules! check_each {
    ($($field:ident),*) => {$(
        #[test]
        #[allow(non_snake_case)]
        fn $field() {
            check::<$field>();
        }
    )*};
}
check_each!(P127, P255, P384, Quasi127Scalar, Hessian255Scalar, P384Scalar);
check_each!(F47, F83, F167, F227, F383, F467, F503, F3, F5, F17, F257, F65537);
check_each!(Bits63, Bits64, Bits65, Bits128, Bits129, Bits254, Bits256, Bits381, Bits521, Bits2048);
check_each!(Near64, Near128, FiveMod8, NineMod16, Goldilocks, Above254, Adicity64);
check_each!(Nist192, Nist224, Nist256, Secp256k1, Ed448);

#[test]
fn a_foreign_field_has_the_same_arithmetic() {
    check_arithmetic(Foreign(F47::from(0)), &47u8.into());
    check_arithmetic(Foreign(P127::from(0)), &(two(127) - 801u32));
    check_roots(Foreign(P255::from(0)), &(two(255) - 765u32));
}

#[test]
fn square_roots_are_right_on_whole_fields() {
    fn sweep<F: PrimeField>(p: u64) {
        let roots =
            (0..p).map(F::from).filter_map(|x| x.sqrt().into_option().map(|root| (x, root)));
        assert_eq!(roots.filter(|(x, root)| root.square() == *x).count() as u64, p.div_ceil(2));
    }
    sweep::<F3>(3);
    sweep::<F5>(5);
    sweep::<F17>(17);
    sweep::<F257>(257);
    sweep::<F503>(503);
}

/// Each byte of a logarithm takes every value.
#[test]
fn square_roots_are_right_on_roots_of_unity() {
    fn sweep<F: FiniteField + PrimeField>() {
        for shift in 0..F::S {
            let step = F::ROOT_OF_UNITY.pow([1 << shift]);
            let mut root = F::ROOT_OF_UNITY_INV.pow([0x0123_4567_89ab_cdef]);
            for _ in 0..if (F::S - shift) % 8 == 1 || shift == 0 { 256 } else { 2 } {
                let (is_square, found) = internal::square_root(root.square());
                assert!(bool::from(is_square) && (found == root || found == -root));
                assert!(!bool::from(internal::square_root(root.square() * F::ROOT_OF_UNITY).0));
                root *= step;
            }
        }
    }
    sweep::<Above254>();
    sweep::<Adicity64>();
}

#[test]
fn primality_agrees_with_trial_division() {
    for n in 0..3000u32 {
        let is_odd_prime = n > 2 && (2..n).all(|k| n % k != 0);
        assert_eq!(internal::PrimeField::new(&n.to_be_bytes()).is_ok(), is_odd_prime, "{n}");
    }
}

#[test]
fn strong_pseudoprimes_are_composite() {
    // The least strong pseudoprimes to the first 4, 5, 6, 8, 11, 12 and 13 prime bases.
    let pseudoprimes: [u128; 7] = [
        3215031751,
        2152302898747,
        3474749660383,
        341550071728321,
        3825123056546413051,
        318665857834031151167461,
        3317044064679887385961981,
    ];
    for n in pseudoprimes {
        assert_eq!(
            internal::PrimeField::new(&n.to_be_bytes()).unwrap_err(),
            FieldError::CompositeModulus
        );
    }
    assert_eq!(internal::PrimeField::new(&[1; 257]).unwrap_err(), FieldError::TooLarge);
}
