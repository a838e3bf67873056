//! Published vectors for the expanders, the maps and the general group law.

use crate::rng;
use crate::small_groups::{classes, elements, order_from_counts, tuples};
use crate::vectors::{bytes, coefficients, element, list, load, natural, pair, text, unhex};
use field_core::internal::{BinaryField, FieldBytes, Polynomial, Ring};
use field_core::{Sha256, Sha512, expand_message_xmd};
use jacobian_encode::group::Curve;
use jacobian_encode::suites::{P384Icart, P384Sswu};
use jacobian_encode::*;
use num_bigint::BigUint;
use serde_json::Value;
use sha1::{Digest, Sha1};

#[test]
fn rfc_9380_expander() {
    for name in ["SHA256_38", "SHA256_256", "SHA512_38"] {
        let file = load(&format!("rfc9380_expand_message_xmd_{name}"));
        let expand = if name == "SHA512_38" {
            expand_message_xmd::<Sha512>
        } else {
            expand_message_xmd::<Sha256>
        };
        assert_eq!(list(&file["tests"]).len(), 10);
        for case in list(&file["tests"]) {
            let expected = unhex(&case["uniform_bytes"]);
            let mut found = vec![0; expected.len()];
            expand(text(&case["msg"]), &Dst::new(text(&file["DST"])).unwrap(), &mut found).unwrap();
            assert_eq!(found, expected);
        }
    }
}

#[test]
fn rfc_9380_extendable_expander() {
    use field_core::{Shake128, Shake256, expand_message_xof};
    for name in ["SHAKE128_36", "SHAKE128_256", "SHAKE256_36"] {
        let file = load(&format!("rfc9380_expand_message_xof_{name}"));
        let expand = if name == "SHAKE256_36" {
            expand_message_xof::<Shake256>
        } else {
            expand_message_xof::<Shake128>
        };
        let (dst, security) =
            (Dst::new(text(&file["DST"])).unwrap(), file["k"].as_u64().unwrap() as usize);
        assert_eq!(list(&file["tests"]).len(), 10);
        for case in list(&file["tests"]) {
            let expected = unhex(&case["uniform_bytes"]);
            let mut found = vec![0; expected.len()];
            expand(text(&case["msg"]), &dst, security, &mut found).unwrap();
            assert_eq!(found, expected);
        }
    }
}

#[test]
fn rfc_9380_p384() {
    let field = fields::P384::from(0);
    for (name, keys) in [("ro", &["Q0", "Q1"][..]), ("nu", &["Q"])] {
        let file = load(&format!("rfc9380_p384_sswu_{name}"));
        let dst = Dst::new(text(&file["dst"])).unwrap();
        assert_eq!(list(&file["vectors"]).len(), 5);
        for case in list(&file["vectors"]) {
            let (message, mut inputs) = (text(&case["msg"]), vec![field; keys.len()]);
            field_core::hash_to_field::<field_core::Sha384, _>(message, &dst, &mut inputs).unwrap();
            for (i, key) in keys.iter().enumerate() {
                assert_eq!(inputs[i], element(field, &case["u"][i]));
                assert_eq!(
                    P384Sswu::CURVE.map(inputs[i]).coordinates().unwrap(),
                    pair(field, &case[key])
                );
            }
            let hash = if name == "ro" { P384Sswu::hash } else { P384Sswu::encode };
            assert_eq!(
                hash(message, &dst).to_affine().coordinates().unwrap(),
                pair(field, &case["P"])
            );
            assert!(name == "nu" || P384Icart::hash_to_field(message, &dst).concat() == inputs);
        }
    }
}

#[test]
fn draft_03_icart_and_boneh_franklin() {
    fn check<F: FiniteField>(curve: impl Encoding<Field = F>, file: &Value) {
        let field = curve.coefficient(0);
        assert_eq!(list(&file["vectors"]).len(), 4);
        for case in list(&file["vectors"]) {
            assert_eq!(
                curve.map(element(field, &case["u"])).coordinates().unwrap(),
                pair(field, case)
            );
        }
    }
    check(P384Icart::CURVE, &load("icart_p384_draft03"));
    let file = load("boneh_franklin_p503_draft03");
    check(
        Binomial::new(3, RuntimePrimeField::new(&bytes(&file["p"])).unwrap().zero().one_like())
            .unwrap(),
        &file,
    );
}

#[test]
fn rfc_5091_point_for_bob() {
    let case = &load("rfc5091")["boneh_franklin"];
    let field = RuntimePrimeField::new(&bytes(&case["p"])).unwrap();
    let group = EllipticGroup::new(Binomial::new(3, field.zero().one_like()).unwrap()).unwrap();
    let h1 = Sha1::new_with_prefix([0; 20]).chain_update("Bob").finalize();
    let h2 = Sha1::new_with_prefix(h1).chain_update("Bob").finalize();
    let point = group.curve().map(field.zero().reduce_bytes(&[h1, h2].concat()));
    let cofactor = (natural(text(&case["p"])) + 1u8) / natural(text(&case["q"]));
    let public = group.multiply(&point, &cofactor.to_bytes_be()).unwrap();
    assert_eq!(public.coordinates().unwrap(), pair(field.zero(), &case["Q_id"]));
    let private = group.multiply(&public, &bytes(&case["s"])).unwrap();
    assert_eq!(private.coordinates().unwrap(), pair(field.zero(), &case["S_id"]));
}

#[test]
fn igusa_invariants_of_sage_and_the_lmfdb() {
    let (file, zero) = (load("igusa"), fields::P255::from(0));
    let (n, read) = (fields::P255::from, |value: &Value| {
        coefficients(value).iter().map(|c| element(zero, c)).collect::<Vec<_>>()
    });
    assert_eq!(list(&file["curves"]).len(), 11);
    for curve in list(&file["curves"]) {
        let (f, h) = (Polynomial::new(read(&curve["f"])), Polynomial::new(read(&curve["h"])));
        let sextic = if curve["scaling"] == "sextic_f" { f } else { &f.scaled(n(4)) + &(&h * &h) };
        let j = curve_encodings::internal::igusa_of_sextic(std::array::from_fn(|i| {
            sextic.get(i).unwrap_or(zero)
        }))
        .unwrap();
        let clebsch = [
            n(8) * j[0],
            n(4) * j[0] * j[0] - n(96) * j[1],
            n(8) * j[0].cubed() - n(160) * j[0] * j[1] - n(576) * j[2],
            n(4096) * j[4],
        ];
        let rescaled = |key: &str, lambda: &str, weights: &[u32]| -> Vec<_> {
            let lambda = curve["derived_not_published"]
                .get(lambda)
                .map_or(n(1), |value| element(zero, value));
            read(&curve[key])
                .iter()
                .zip(weights)
                .map(|(&value, &k)| value * field_core::internal::small_power(lambda, k))
                .collect()
        };
        assert_eq!(rescaled("igusa_clebsch", "lambda_I", &[1, 2, 3, 5]), clebsch);
        assert!(
            curve.get("igusa").is_none() || rescaled("igusa", "lambda_J", &[1, 2, 3, 4, 5]) == j
        );
    }
}

/// A check of one published curve, given a reader of its coefficients and its field's elements.
/// It returns how many published values it checked.
trait Check {
    fn run<F: FiniteField>(
        curve: &Value,
        jacobian: &Jacobian<F>,
        read: &dyn Fn(&Value) -> Vec<F>,
        small: &[F],
    ) -> usize;
}

/// Runs `C` on each curve of a supported kind, and returns how many values it checked.
fn for_each_curve<'a, C: Check>(curves: impl Iterator<Item = &'a Value>) -> usize {
    fn run<C: Check, F: FiniteField>(
        curve: &Value,
        one: &dyn Fn(&Value) -> F,
        small: &[F],
    ) -> usize {
        let read = |value: &Value| coefficients(value).iter().map(one).collect::<Vec<F>>();
        match Jacobian::new(&read(&curve["f"]), &read(&curve["h"])) {
            Ok(jacobian) => C::run(curve, &jacobian, &read, small),
            Err(JacobianError::UnsupportedCurve(reason))
                if reason.contains("no rational point") =>
            {
                0
            }
            Err(error) => panic!("{error}"),
        }
    }
    fn extended<C: Check, F: FiniteField>(curve: &Value, base: F) -> usize {
        let read = |value: &Value| {
            coefficients(value).iter().map(|c| element(base, c)).collect::<Vec<F>>()
        };
        let modulus = read(&curve["field"]["modulus"]);
        let field = Extension::new(&modulus[..modulus.len() - 1]).unwrap();
        let all: Vec<_> = tuples(&elements(base), field.degree())
            .iter()
            .map(|c| field.element(c).unwrap())
            .collect();
        run::<C, _>(
            curve,
            &|value| {
                if value.is_array() {
                    field.element(&read(value)).unwrap()
                } else {
                    field.embed(element(base, value))
                }
            },
            &all,
        )
    }
    let mut checked = 0;
    for curve in curves {
        // A curve over the rationals is reduced modulo a good prime.
        let p = if curve["field"]["p"] == "0" {
            1_000_003u32.to_be_bytes().to_vec()
        } else {
            bytes(&curve["field"]["p"])
        };
        checked += match (RuntimePrimeField::new(&p), curve["field"].get("modulus")) {
            (Ok(field), None) => {
                let small = if p.len() == 1 { elements(field.zero()) } else { Vec::new() };
                run::<C, _>(curve, &|value| element(field.zero(), value), &small)
            }
            (Ok(field), Some(_)) => extended::<C, _>(curve, field.zero()),
            (Err(_), _) => extended::<C, _>(curve, BinaryField::new(&[3]).unwrap().zero()),
        };
    }
    checked
}

#[test]
fn sums_of_sage() {
    struct Sums;
    impl Check for Sums {
        fn run<F: FiniteField>(
            curve: &Value,
            jacobian: &Jacobian<F>,
            read: &dyn Fn(&Value) -> Vec<F>,
            _: &[F],
        ) -> usize {
            let divisor = |value: &Value| {
                let n = value.get("n").map(|n| n.to_string().trim_matches('"').parse().unwrap());
                jacobian.divisor(&read(&value["u"]), &read(&value["v"]), n).unwrap()
            };
            // Unreduced divisors are not offered.
            let cases = list(&curve["ops"]).iter().filter(|case| case["op"] != "compose");
            for case in cases.clone() {
                let (a, negate) =
                    (divisor(&case["a"]), |a: &Divisor<F>| jacobian.negate_vartime(a).unwrap());
                let found = match case["op"].as_str().unwrap() {
                    "add" => jacobian.add_vartime(&a, &divisor(&case["b"])),
                    "sub" => jacobian.add_vartime(&a, &negate(&divisor(&case["b"]))),
                    "neg" => Ok(negate(&a)),
                    "mul" | "order" if case["k"].to_string().contains('-') => {
                        jacobian.multiply_vartime(&negate(&a), &bytes(&case["k"]))
                    }
                    "mul" | "order" => jacobian.multiply_vartime(&a, &bytes(&case["k"])),
                    // An n out of range stands for that multiple of ∞₊ − ∞₋, added to (u, v, 0).
                    "same_class" => {
                        let (other, zero) = (&case["result"], jacobian.identity());
                        let (n, middle) = (other["n"].as_i64().unwrap(), zero.n().unwrap());
                        let step = jacobian.divisor(
                            zero.u(),
                            &[],
                            Some(if n < 0 { middle - 1 } else { middle + 1 }),
                        );
                        let shift = jacobian
                            .multiply_vartime(&step.unwrap(), &n.unsigned_abs().to_be_bytes());
                        let base =
                            jacobian.divisor(&read(&other["u"]), &read(&other["v"]), Some(0));
                        assert_eq!(jacobian.add_vartime(&base.unwrap(), &shift.unwrap()), Ok(a));
                        continue;
                    }
                    other => panic!("{other}"),
                };
                assert_eq!(
                    found,
                    Ok(case.get("result").map_or(jacobian.identity(), divisor)),
                    "{case}"
                );
            }
            cases.count()
        }
    }
    assert_eq!(for_each_curve::<Sums>(list(&load("jacobian_sage")["curves"]).iter()), 33);
}

#[test]
fn group_orders_of_sage_and_of_record_computations() {
    struct Orders;
    impl Check for Orders {
        fn run<F: FiniteField>(
            curve: &Value,
            jacobian: &Jacobian<F>,
            read: &dyn Fn(&Value) -> Vec<F>,
            small: &[F],
        ) -> usize {
            let (genus, [f, h]) =
                (jacobian.genus(), ["f", "h"].map(|key| Polynomial::new(read(&curve[key]))));
            let integers = |key: &str| {
                curve
                    .get(key)
                    .map_or(&[][..], list)
                    .iter()
                    .map(|c| c.as_str().unwrap().parse().unwrap())
                    .collect::<Vec<i128>>()
            };
            let order = match (
                curve.get("jacobian_orders"),
                integers("frobenius"),
                integers("curve_points"),
            ) {
                (Some(orders), ..) => bytes(&orders[0]),
                (_, frobenius, _) if !frobenius.is_empty() => {
                    frobenius.iter().sum::<i128>().to_be_bytes().into()
                }
                (_, _, counts) if counts.len() >= genus => order_from_counts(
                    f.coefficients()[0].with_order(|q| q[0].into()),
                    &counts[..genus],
                )
                .to_be_bytes()
                .into(),
                // Too few point counts to fix the order.
                _ => return 0,
            };
            if (1..=20_000).contains(&(small.len() as u128).pow(2 * genus as u32)) {
                assert_eq!(
                    BigUint::from(classes(jacobian, small).len()),
                    BigUint::from_bytes_be(&order)
                );
            }
            let (field, rng) = (f.coefficients()[0], &mut rng());
            let lift = |x| {
                Some(Point::from_affine(
                    x,
                    Polynomial::new([-f.evaluate(x), h.evaluate(x), field.one_like()])
                        .roots()
                        .pop()?,
                ))
            };
            let points: Vec<Point<F>> =
                (0..60).filter_map(|_| lift(field.sample(rng).unwrap())).collect();
            assert!(points.len() >= 2 * genus);
            for class in points
                .chunks_exact(2 * genus)
                .map(|points| jacobian.sum_points_vartime(points).unwrap())
            {
                assert_eq!(
                    jacobian.multiply_vartime(&class, &order),
                    Ok(jacobian.identity()),
                    "{}",
                    curve["equation"]
                );
            }
            1
        }
    }
    let file = load("point_counts");
    // Of the 23 curves, one is of an unsupported kind, and one has too few point counts.
    assert_eq!(
        for_each_curve::<Orders>(list(&file["curves"]).iter().chain(list(&file["large_curves"]))),
        21
    );
}

#[test]
fn pairings_of_hecke() {
    let file = load("hecke_pairings");
    let [weil, tate] = list(&file["vectors"]) else { panic!("the file has two vectors") };
    let order = |case: &Value| case["n"].as_u64().unwrap().to_be_bytes();
    fn class<F: FiniteField>(jacobian: &Jacobian<F>, [x, y]: [F; 2]) -> Divisor<F> {
        jacobian.sum_points_vartime(&[jacobian.point(x, y).unwrap()]).unwrap()
    }

    let base = RuntimePrimeField::new(&[19]).unwrap();
    let n = |n| base.zero().integer_like(n);
    let field = Extension::new(&[2, 11, 2, 0].map(n)).unwrap();
    let read = |value: &Value| {
        field.element(&Vec::from_iter(list(value).iter().map(|c| n(c.as_u64().unwrap())))).unwrap()
    };
    let jacobian = Jacobian::new(&[0, 18, 0, 1].map(|c| field.embed(n(c))), &[]).unwrap();
    let [p, q] = ["P", "Q"].map(|name| class(&jacobian, [0, 1].map(|i| read(&weil[name][i]))));
    assert_eq!(jacobian.weil_pairing_vartime(&p, &q, &order(weil)), Ok(read(&weil["value"])));

    let field = RuntimePrimeField::new(&[197]).unwrap();
    let n = |n| field.zero().integer_like(n);
    let jacobian = Jacobian::new(&[75, 47, 0, 1].map(n), &[]).unwrap();
    let p = class(&jacobian, [0, 1].map(|i| n(tate["P"][i].as_u64().unwrap())));
    let value =
        jacobian.tate_pairing_vartime(&p, &jacobian.double_vartime(&p).unwrap(), &order(tate));
    assert_eq!(value, Ok(n(tate["value"].as_u64().unwrap())));
}
