//! An oblivious pseudorandom function, generic over the suite. The client learns F(key, input);
//! the server learns nothing of the input.

use jacobian_encode::ff::Field;
use jacobian_encode::group::{Group, GroupEncoding};
use jacobian_encode::suites::{Hessian255, P384Sswu, Quasi127};
use jacobian_encode::{Dst, Suite};

type Scalar<S> = <<S as Suite>::Output as Group>::Scalar;
type Wire<S> = <<S as Suite>::Output as GroupEncoding>::Repr;

/// Decoding refuses whatever is not in the prime-order group.
fn server<S: Suite>(key: Scalar<S>, request: &Wire<S>) -> Option<Wire<S>> {
    Some((S::Output::from_bytes(request).into_option()? * key).to_bytes())
}

fn client<S: Suite>(
    input: &[u8],
    dst: &Dst,
    ask: impl Fn(&Wire<S>) -> Option<Wire<S>>,
) -> Option<S::Output> {
    let blind = Scalar::<S>::random(&mut rand::rng());
    let answer = ask(&(S::hash(input, dst) * blind).to_bytes())?;
    Some(S::Output::from_bytes(&answer).into_option()? * blind.invert().into_option()?)
}

fn run<S: Suite>(dst: &Dst) {
    let key = Scalar::<S>::random(&mut rand::rng());
    let output = client::<S>(b"correct horse", dst, |request| server::<S>(key, request));
    assert_eq!(output, Some(S::hash(b"correct horse", dst) * key));
    println!("{}: {output:?}", S::NAME);
}

fn main() -> Result<(), jacobian_encode::HashError> {
    let dst = Dst::new(b"EXAMPLE-OPRF-V01")?;
    run::<Quasi127>(&dst);
    run::<Hessian255>(&dst);
    run::<P384Sswu>(&dst);
    Ok(())
}
