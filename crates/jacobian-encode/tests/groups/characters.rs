//! Character sums of the maps, beside the bounds B√q that `docs/security.md` derives.

use crate::{Prime, elements, integers, moved_to, prime, prime_of};
use field_core::RuntimePrimeField;
use field_core::internal::{BinaryField, Polynomial};
use jacobian_encode::{ff::PrimeField as _, fields::F83, fields::F503, fields::P127, *};
use std::{collections::HashMap, f64::consts::TAU, hash::Hash, iter::successors};

/// The most |Σ χ(image)|/√q over every character χ ≠ 1, where `images` has the point of each input.
/// None unless one of the first points generates the group.
fn largest_sum_in<T, K: Eq + Hash>(
    images: &[T],
    genus: usize,
    add: impl Fn(&T, &T) -> T,
    key: impl Fn(&T) -> K,
) -> Option<f64> {
    let root_of_q = (images.len() as f64).sqrt();
    let most_elements = (root_of_q + 1.0).powi(2 * genus as i32);
    let logarithms = images[2..5].iter().find_map(|generator| {
        let mut logarithms = HashMap::from([(key(generator), 1)]);
        let mut multiple = add(generator, generator);
        while !logarithms.contains_key(&key(&multiple)) {
            logarithms.insert(key(&multiple), logarithms.len() + 1);
            multiple = add(&multiple, generator);
        }
        // No proper subgroup is that large.
        (2.0 * logarithms.len() as f64 > most_elements).then_some(logarithms)
    })?;
    let order = logarithms.len();
    let images: Vec<usize> = images.iter().map(|image| logarithms[&key(image)]).collect();
    let unity: Vec<_> = (0..order).map(|n| (TAU * n as f64 / order as f64).sin_cos()).collect();
    let size = |character: usize| {
        let terms = images.iter().map(|image| unity[image * character % order]);
        let (sines, cosines) = terms.fold((0.0, 0.0), |sum, term| (sum.0 + term.0, sum.1 + term.1));
        f64::hypot(sines, cosines) / root_of_q
    };
    (1..order).map(size).reduce(f64::max)
}

/// That sum in the Jacobian of a curve y² + hy = f, whose divisors are added in the type of
/// `field`.
fn largest_sum<F: FiniteField>(
    field: impl FiniteField,
    curve: &dyn Encoding<Field = F>,
) -> Option<f64> {
    let inputs = elements(curve.coefficient(0));
    let hasher = JacobianHasher::new(curve).ok()?;
    // A curve of even degree takes its points in pairs. A fixed second point only rotates the sum.
    let classes =
        Vec::from_iter(inputs.iter().map(|&t| hasher.map_vartime(&[t, inputs[1]]).unwrap()));
    let (jacobian, classes) = moved_to(field, curve, &classes);
    let add = |a: &_, b: &_| jacobian.add_vartime(a, b).unwrap();
    largest_sum_in(&classes, curve.genus(), add, |class| jacobian.to_bytes(class).unwrap())
}

/// That sum on a Hessian curve.
fn largest_hessian_sum(d: F503) -> Option<f64> {
    let group = EllipticGroup::new(Hessian::new(d).ok()?).unwrap();
    let points = Vec::from_iter(elements(d).into_iter().map(|t| group.curve().map(t)));
    let key = |point: &Point<F503>| point.xy().into_option().map(|xy| xy.map(|c| c.to_repr()));
    largest_sum_in(&points, 1, |p, q| group.add(p, q).unwrap(), key)
}

/// The same over the characters of order 2 that the roots of f give; none if there are none.
///
/// They are the Legendre symbols of x − r on a curve of odd degree, and else of (x − r)(x − r′).
fn largest_quadratic_sum<F: FiniteField>(curve: &dyn Encoding<Field = F>) -> Option<f64> {
    let (inputs, f) = (elements(curve.coefficient(0)), curve.equation()?.f);
    let is_root = |x: &F| f.iter().rev().fold(inputs[0], |sum, &c| sum * *x + c) == inputs[0];
    let roots: Vec<F> = inputs.iter().copied().filter(is_root).collect();
    let factors: Vec<&[F]> = roots.windows(if f.len() % 2 == 0 { 1 } else { 2 }).collect();
    factors.first()?;

    let xs: Vec<F> = inputs.iter().map(|&t| curve.map(t).coordinates().unwrap().0).collect();
    let symbol = |value: F| match value == inputs[0] {
        true => 0,
        false => 2 * i32::from(field_core::internal::Lanes::square_mask(value).unwrap_u8()) - 1,
    };
    let size = |factor: &&[F]| {
        let at = |x: &F| symbol(factor.iter().fold(inputs[1], |product, &r| product * (*x - r)));
        f64::from(xs.iter().map(at).sum::<i32>().abs()) / (inputs.len() as f64).sqrt()
    };
    factors.iter().map(size).reduce(f64::max)
}

type Measure<F> = fn(&dyn Encoding<Field = F>) -> Option<f64>;

/// The result for the first of the curves with the parameter 3, 4, … that has one.
fn first<F: FiniteField, E: Encoding<Field = F>>(
    field: F,
    curve: impl Fn(F) -> Result<E, CurveError>,
    measure: Measure<F>,
) -> f64 {
    (3..40).find_map(|n| measure(&curve(field.integer_like(n)).ok()?)).unwrap()
}

fn ulas_bound(d: usize, m: usize) -> usize {
    2 * (m - 1) * (d + 1) - 6
}

/// Holds the odd families that exist over the field against their B, and lists their sums.
fn odd_families<F: FiniteField>(field: F, measure: Measure<F>) -> String {
    let [one, two, five] = [1, 2, 5].map(|n| field.integer_like(n));
    let mut sums = vec![
        (92.0, first(field, |b| DeMoivre::new(5, two, b), measure)),
        (ulas_bound(5, 5) as f64, first(field, |b| UlasType1::with_default_z(5, two, b), measure)),
        (ulas_bound(5, 4) as f64, first(field, |b| UlasType2::with_default_z(5, two, b), measure)),
    ];
    if elements(field).len() % 3 == 2 {
        sums.push((68.0, first(field, |b| Genus2Type1::new(two, b), measure)));
        sums.push((68.0, first(field, |v| Genus2Type2::new(one, two, five, v, one), measure)));
    }
    assert!(sums.iter().all(|(bound, sum)| sum <= bound), "{sums:?}");
    sums.iter().map(|(_, sum)| format!("{sum:.2}")).collect::<Vec<_>>().join(" ")
}

/// Here B√q exceeds q, so the exact values are kept too.
#[test]
fn every_character_of_a_small_group_is_within_the_bound() {
    let sums = odd_families(prime(83u8), |curve| largest_sum(F83::from(0), curve));
    assert_eq!(sums, "6.19 6.35 5.93 6.56 5.69");
}

/// Here B√q is below q. A cover with an unramified part would give a sum of about q.
#[test]
fn the_quadratic_characters_of_a_larger_group_are_within_the_bound() {
    // One prime for Icart's map, and one on which De Moivre's takes `sswu`.
    for prime in [20063u16, 20023] {
        let field = RuntimePrimeField::new(&prime.to_be_bytes()).unwrap();
        odd_families(field.zero(), largest_quadratic_sum);
    }
}

#[test]
fn every_character_of_a_binary_group_is_within_the_bound() {
    fn measure<F: FiniteField>(curve: &dyn Encoding<Field = F>) -> Option<f64> {
        largest_sum(curve.coefficient(0), curve)
    }
    let field = BinaryField::new(&0x805u16.to_be_bytes()).unwrap();
    let one = field.zero().one_like();
    let icart = first(one, |b| BinaryWeierstrass::new(one, b), measure);

    let field = BinaryField::new(&[0x83]).unwrap();
    let one = field.zero().one_like();
    let de_moivre = first(one, |a| BinaryDeMoivre::new(5, a, one), measure);
    assert!(icart <= 12.0 && de_moivre <= 80.0);
    assert_eq!(format!("{icart:.2} {de_moivre:.2}"), "2.94 6.25");
}

/// B = 2 is reached, so a smaller B would fail here. The pole of Y and t = ∞ move a sum by up to 3.
#[test]
fn the_hessian_sums_reach_their_bound_and_stay_within_it() {
    let sums = Vec::from_iter((2..60).filter_map(|d| largest_hessian_sum(d.into())));
    let most = sums.iter().copied().fold(0.0, f64::max);
    assert!(sums.len() >= 10 && 1.95 < most && most <= 2.0 + 3.0 / 503f64.sqrt(), "{sums:?}");
}

/// With a root r, the symbol of x − r sums to about q/2^(r + 1). Any other sum is a few times √q.
#[test]
fn trial_and_increment_is_biased_only_by_a_small_root_in_odd_degree() {
    let field = RuntimePrimeField::new(&4099u16.to_be_bytes()).unwrap();
    let (n, root_of_q) = (|n: u64| field.zero().integer_like(n), 4099f64.sqrt());
    let sum_with = |roots: &[u64]| {
        let mut f = [1, 0, 0, 0, 0, 0, 0].map(n);
        for &root in roots {
            f = std::array::from_fn(|i| i.checked_sub(1).map_or(n(0), |i| f[i]) - n(root) * f[i]);
        }
        largest_quadratic_sum(&Hyperelliptic::new(f).unwrap()).unwrap()
    };
    for r in [0, 1] {
        let (sum, expected) =
            (sum_with(&[r, 700, 1500, 2600, 3900]), root_of_q / f64::from(2 << r));
        assert!((sum - expected).abs() < 4.0, "{sum} for the root {r}");
    }
    // The first of those curves after a shift by 128, and then with a sixth root.
    for roots in [&[128, 828, 1628, 2728, 4028][..], &[0, 300, 700, 1500, 2600, 3900]] {
        let sum = sum_with(roots);
        assert!(sum < 5.0, "{sum} for the roots {roots:?}");
    }
}

/// 2g − 2 of the curve y² = f(x(t)) for x = top/bottom: its branch points, less 4.
fn canonical_degree(f: &[Prime], [top, bottom]: [&Polynomial<Prime>; 2]) -> usize {
    // f has odd degree d, so bottom^(d + 1)·f(x) is a polynomial, and differs from f(x) by a square.
    let (mut value, mut power) = (Polynomial::ZERO, bottom.clone());
    for &coefficient in f.iter().rev() {
        value = &(&value * top) + &power.scaled(coefficient);
        power = &power * bottom;
    }
    // Each gcd with the derivative takes one from the order of every root.
    let gcds = successors(Some(value), |g| (g.degree() > Some(0)).then(|| g.gcd(&g.derivative())));
    let degrees = Vec::from_iter(gcds.map(|g| g.degree().unwrap()));
    let of_order_above = degrees.windows(2).map(|pair| pair[0] - pair[1]);
    let of_odd_order = of_order_above.rev().fold(0, |higher, count| count - higher);
    of_odd_order.next_multiple_of(2) - 4
}

/// No field that can be swept tells Ulas's B from a slightly different one, so this counts branch points.
#[test]
fn the_covers_of_ulas_have_the_genus_of_their_bound() {
    fn check<const TYPE2: bool>(d: usize) {
        let n = integers(prime_of::<P127>());
        let ([a, b], m) = ([2, 3].map(n), d - usize::from(TYPE2));
        let curve = Ulas::<_, TYPE2>::with_default_z(d as u32, a, b).unwrap();
        let [one, s] = [vec![n(1)], vec![n(0), n(0), curve.z()]].map(Polynomial::new);
        let power = (0..m).fold(one.clone(), |power, _| &power * &s);
        let (top, bottom) = ((&one - &power).scaled(b), (&power - &s).scaled(a));
        let tops = [top.clone(), &top * &s];
        for t in (2..10).map(n) {
            let scaled_x = curve.map(t).coordinates().unwrap().0 * bottom.evaluate(t);
            assert!(tops.iter().any(|top| top.evaluate(t) == scaled_x));
        }
        let f = curve.equation().unwrap().f;
        assert_eq!(tops.map(|top| canonical_degree(&f, [&top, &bottom])), [ulas_bound(d, m); 2]);
    }
    for d in [5, 7, 9] {
        check::<false>(d);
        check::<true>(d);
    }
}
