//! Builds a genus-2 curve, describes it, hashes to its Jacobian and inverts the map.

use jacobian_encode::fields::P127;
use jacobian_encode::{Divisor, Dst, Encoding, Genus2Group, Genus2Type2, Invariants, Jacobian};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    // y² = 3((x³ + 6x + 10)² + 28).
    let [lambda, mu, a, b] = [3, 2, 5, 7].map(P127::from);
    let curve = Genus2Type2::from_b(lambda, mu, a, b)?;
    println!("Igusa invariants: {:?}", curve.igusa_invariants());
    println!("exceptional inputs: {:?}", curve.exceptional_inputs_vartime());
    let t = P127::from(42);
    assert!(curve.preimages_vartime(&curve.map(t))?.contains(&t));

    let group = Genus2Group::new(curve)?;
    let class = group.hash(b"alice@example.com", &Dst::new(b"EXAMPLE-GENUS2-V01")?);
    let divisor = Divisor::from(group.to_divisor(&class)?);
    println!("u = {:?}\nv = {:?}", divisor.u(), divisor.v());

    let jacobian = Jacobian::of(&curve)?;
    let fivefold = Divisor::from(group.to_divisor(&group.multiply(&class, &[5])?)?);
    assert_eq!(jacobian.multiply_vartime(&divisor, &[5])?, fivefold);
    println!("bytes: {}", hex::encode(jacobian.to_bytes(&divisor)?));
    Ok(())
}
