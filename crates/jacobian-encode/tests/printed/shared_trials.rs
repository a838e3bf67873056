//! The maps of `Hyperelliptic` give the same points when they share their trials.

use crate::batch::{check_hashes, on_every_backend};
use crate::catalogue::gaudry_schost::{GaudrySchost, GaudrySchostBase as Base};
use crate::{dst, rng, suite::check_parts};
use curve_encodings::internal::{Formula, HashedInputs, hashed_images};
use field_core::internal::{Instructions, Lanes, Vectorize, WithLanes};
use jacobian_encode::*;
use num_bigint::BigUint;
use std::array::from_fn;

fn random<F: FiniteField>(field: F, count: usize) -> Vec<F> {
    let rng = &mut rng();
    (0..count).map(|_| field.sample(rng).unwrap()).collect()
}

/// Whether the shared trials serve these inputs. Either way the points are the full map's.
fn is_served<F: FiniteField, const N: usize>(curve: &Hyperelliptic<F, N>, inputs: &[F]) -> bool {
    let mut points = vec![Point::from_affine(inputs[0], inputs[0]); inputs.len()];
    curve.map_hashed(HashedInputs::assume(inputs), &mut points);
    assert!(inputs.iter().zip(points).all(|(&t, point)| point == curve.map(t)));
    curve.shared_images(HashedInputs::assume(inputs), |_, _| {})
}

/// The same for a hash in each of the widest lanes. They take their four inputs from a list.
struct InLanes<'a, const N: usize>(&'a Hyperelliptic<Base, N>, &'a [Base], bool);

impl<const N: usize> WithLanes<Base> for InLanes<'_, N> {
    fn run<L: Lanes<Scalar = Base>>(self) {
        let Self(curve, list, is_served) = self;
        let input = |lane: usize, i: usize| list[(4 * lane + i) % list.len()];
        let inputs: [L; 4] = from_fn(|i| L::gather(|lane| input(lane, i)));
        let inputs = HashedInputs::assume(&inputs);
        assert_eq!(curve.shared_images(inputs, |_, _| {}), is_served);
        for (i, point) in hashed_images::<_, L, 4>(curve, inputs).iter().enumerate() {
            for (j, coordinate) in point.iter().enumerate() {
                let expected = |lane| curve.map(input(lane, i)).projective()[j];
                coordinate.scatter(|lane, value| assert_eq!(value, expected(lane)));
            }
        }
    }
}

/// f = x(x − 1)⋯(x − 100) − 1 is no square from 0 to 100, so a small t takes about 100 trials.
fn long_runs() -> Hyperelliptic<Base, 102> {
    let mut f: [Base; 102] = from_fn(|i| Base::from(u64::from(i == 0)));
    for root in (0..=100).map(Base::from) {
        f = from_fn(|i| i.checked_sub(1).map_or(Base::from(0), |lower| f[lower]) - root * f[i]);
    }
    f[0] -= Base::from(1);
    Hyperelliptic::new(f).unwrap()
}

#[test]
fn sharing_changes_no_point_on_any_backend() {
    let (curve, long_runs) = (GaudrySchost::CURVE, long_runs());
    let (inputs, small) = (random(Base::from(0), 100), [0, 1, 2, 3].map(Base::from));
    let (group, hasher) = (Genus2Group::new(curve).unwrap(), JacobianHasher::new(curve).unwrap());
    let [first, second] = GaudrySchost::hash_to_field(b"abc", &dst());
    on_every_backend(|| {
        for count in [1, 2, 3, 4, 6, 64, 100] {
            assert!(is_served(&curve, &inputs[..count]));
        }
        // At t = 0 the first trial meets a root of f.
        assert!(is_served(&curve, &small));
        Base::run_widest(InLanes(&curve, &inputs, true));

        assert!(is_served(&long_runs, &small[3..]));
        // Equal inputs take the trials of one.
        assert!(is_served(&long_runs, &[small[3], -small[3], inputs[0]].repeat(5)));
        Base::run_widest(InLanes(&long_runs, &small[3..], true));
        assert!(!is_served(&long_runs, &small));
        assert!(!is_served(&long_runs, &[&small, &inputs[..66]].concat()));
        Base::run_widest(InLanes(&long_runs, &[&small, &inputs[..]].concat(), false));

        // The first of these hashes runs out. With 10 maps each, they do not fit in the lanes.
        let batch = [&small, &inputs[..76]].concat();
        let expected = Vec::from_iter(batch.iter().map(|&t| long_runs.map(t)));
        for maps in [4, 10] {
            let mut points = vec![expected[0]; batch.len()];
            long_runs.map_hashed_batch(HashedInputs::assume(&batch), maps, &mut points);
            assert_eq!(points, expected);
        }

        // Each of these hashes has one long run. Its own budget holds that, but a batch's does not.
        let heavy = (0..16).flat_map(|i| [Base::from(i % 8), inputs[0], inputs[1], inputs[2]]);
        let (heavy, together): (Vec<_>, _) =
            (heavy.collect(), long_runs.sharing_trials_in_batches());
        Base::run_widest(InLanes(&long_runs, &heavy, true));
        Base::run_widest(InLanes(&together, &heavy, !Instructions::Avx2.in_use()));
        Base::run_widest(InLanes(&together, &small[3..], true));
        Base::run_widest(InLanes(&curve.sharing_trials_in_batches(), &inputs, true));

        check_parts::<GaudrySchost>();
        let small_stack = std::thread::Builder::new().stack_size(120 << 10);
        small_stack.spawn(|| check_hashes::<GaudrySchost>(&[1, 5, 9, 17])).unwrap().join().unwrap();
        let sum = group.add(&group.map(first), &group.map(second));
        assert_eq!(Ok(group.hash(b"abc", &dst())), sum);
        assert_eq!(
            hasher.hash_vartime(b"abc", &dst()),
            hasher.map_vartime(&[first, second].concat())
        );
    });
}

#[test]
fn only_a_large_field_of_a_large_characteristic_shares() {
    fn shares<F: FiniteField>(field: F) -> bool {
        let f = [3, 1, 4, 1, 5, 9, 2, 1].map(|coefficient| field.integer_like(coefficient));
        is_served(&Hyperelliptic::new(f).unwrap(), &random(field, 6))
    }
    let mersenne = |bits: u32| {
        RuntimePrimeField::new(&((BigUint::from(1u8) << bits) - 1u8).to_bytes_be()).unwrap()
    };
    assert!(shares(mersenne(521).zero()));
    assert!(!shares(mersenne(107).zero()));
    for (bits, degree, expected) in [(61, 2, true), (13, 9, false)] {
        let field = mersenne(bits);
        let binomial = |c| [vec![field.zero().integer_like(c)], vec![field.zero(); degree - 1]];
        let extension = (1..).find_map(|c| Extension::new(&binomial(c).concat()).ok()).unwrap();
        assert_eq!(shares(extension.embed(field.zero())), expected);
    }
}
