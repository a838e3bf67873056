use crate::generated::{F3, F5};
use field_core::fields::{B127, F47, P127};
use field_core::internal::{BinaryField, Polynomial, small_power};
use field_core::{Extension, FieldError, FiniteField};
use rand::{SeedableRng, rngs::StdRng};

fn random<F: FiniteField>(field: &F, count: usize, rng: &mut StdRng) -> Vec<F> {
    (0..count).map(|_| field.sample(rng).unwrap()).collect()
}

fn check<F: FiniteField>(base: F, degrees: impl IntoIterator<Item = usize>) {
    let rng = &mut StdRng::seed_from_u64(1);
    for degree in degrees {
        let field = std::iter::repeat_with(|| Extension::new(&random(&base, degree, rng)))
            .flatten()
            .next()
            .unwrap();
        let zero = field.embed(base.zero_like());
        let [a, b, c] = random(&zero, 3, rng)[..] else { unreachable!() };
        assert_eq!((a + b) * c, a * c + c * b);
        assert_eq!((a * b) * c, a * (b * c));
        assert_eq!((a * b).conjugate(), a.conjugate() * b.conjugate());
        assert_eq!((0..degree).fold(a, |x, _| x.conjugate()), a);
        for x in [zero, a, b] {
            assert_eq!(
                x.invert().into_option().map(|inverse| inverse * x),
                (x != zero).then_some(x.one_like())
            );
            for d in [3, 5, 7, 11, 101] {
                assert!(
                    x.nth_root(d).ok().is_none_or(|root| small_power(root, d) == x),
                    "{degree}, {d}"
                );
            }
        }
        assert_eq!(a.nth_root(3).is_ok(), degree % 2 == 1 && base.nth_root(3).is_ok());
    }
}

#[test]
fn every_degree_gives_a_field_with_its_roots() {
    check(F47::from(0), 1..=16);
    check(F5::from(0), 1..=6);
    check(P127::from(0), [2, 3, 15]);
    check(B127::from(0), [2, 3]);
    check(BinaryField::new(&[3]).unwrap().zero(), 1..=7);
}

#[test]
fn the_irreducible_polynomials_are_as_many_as_gauss_counted() {
    let count = |degree: u32| {
        let modulus = |n: u64| (0..degree).map(|i| F3::from(n / 3u64.pow(i))).collect::<Vec<_>>();
        (0..3u64.pow(degree)).filter(|&n| Extension::new(&modulus(n)).is_ok()).count()
    };
    assert_eq!([1, 2, 3, 4, 5, 6].map(count), [3, 3, 8, 18, 48, 116]);
}

#[test]
fn bad_extensions_name_their_fault() {
    let one = F47::from(1);
    assert_eq!(Extension::<F47>::new(&[]), Err(FieldError::ExtensionDegree));
    assert_eq!(Extension::new(&[one; 17]), Err(FieldError::ExtensionDegree));
    assert_eq!(Extension::new(&[-one, one - one]), Err(FieldError::ReducibleModulus));
    assert_eq!(
        Extension::new(&[one, one]).unwrap().element(&[one; 3]),
        Err(FieldError::MixedFields)
    );
}

#[test]
fn root_finding_recovers_repeated_roots_in_both_characteristics() {
    fn recover<F: FiniteField>(field: F) {
        let roots = random(&field, 5, &mut StdRng::seed_from_u64(2));
        let factors =
            roots.iter().chain(&roots[..2]).map(|&root| Polynomial::new([-root, field.one_like()]));
        let found =
            factors.fold(Polynomial::new([roots[0]]), |product, factor| &product * &factor).roots();
        assert!(found.len() == 5 && roots.iter().all(|root| found.contains(root)));
    }
    recover(P127::from(0));
    recover(B127::from(0));
    recover(Extension::new(&[F47::from(1), F47::from(0)]).unwrap().embed(F47::from(0)));
}

#[test]
fn a_tower_has_two_floors_and_a_third_is_refused() {
    fn floor<F: FiniteField>(base: F) -> Extension<F> {
        let rng = &mut StdRng::seed_from_u64(1);
        std::iter::repeat_with(|| Extension::new(&random(&base, 2, rng))).flatten().next().unwrap()
    }
    let first = floor(F47::from(0));
    let second = floor(first.embed(F47::from(0)));
    let x = random(&second.embed(first.embed(F47::from(0))), 1, &mut StdRng::seed_from_u64(2))[0];
    assert_eq!(x * x.invert().unwrap(), x.one_like());
    assert_eq!(Extension::new(&[x, x]).err(), Some(FieldError::TowerTooHigh));
}
