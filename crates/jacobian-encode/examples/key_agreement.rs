//! Sakai, Ohgishi and Kasahara's identity-based key agreement, on the Jacobian of y² = x⁵ + 1.
//!
//! H hashes an identity by the map of [`Binomial`], and an authority with the secret s gives each
//! user s·H(identity). Without a message between them, Alice and Bob then both know
//! e(H(Bob), s·H(Alice)) = e(H(Alice), s·H(Bob)). So does the authority.
//!
//! **The pairing takes variable time**, so whoever can time it may learn about the user's key.
//! **The parameters have had no review.** The module `ibe` has encryption in constant time.
//!
//! Run it with `cargo run --release --example key_agreement`.

use jacobian_encode::{Binomial, Divisor, Dst, Extension, Jacobian, JacobianGroup};
use jacobian_encode::{RuntimePrimeElement, RuntimePrimeField};
use sha2::{Digest, Sha256};

type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

// From `cargo xtask pairing-curve --seed example`. The prime p has 768 bits, and the Jacobian has
// p² + 1 classes: the prime order times the cofactor.
const P: &str = "\
    e001d6c87e00f37c26c9740461961a0130dbae1241479868dea4da11f09d1d84\
    71cdb76e4fe16efae13b3de2b1708827a4467a7c67e1bfea3200e4f1dc586668\
    1b2f812bd6dbb4aab049d5ffe463e7d209faeeee58d9ed792129af861243192f";
const ORDER: &str = "8000000000000000000000000000000000000000000000000000020000000001";
const COFACTOR: &str = "\
    0188066fc47c8ceb93c2db963e329e8d7425bcabec8feb904658fcc083643183\
    a7243842024dc91639328c32ed73df7a0afe7401f9940cdafc24d28db9788c15\
    1a36f376aa72e710d812c3da363484a88d0beca8d16cdf434a45da685379a7e4\
    447b77146f5c84e62551c19ecc6b2476ecd654d1aa12eb32a315ca5e692d598b\
    45a05768de65d26b847246b9cb1ad40020782541478e03e3fee29adc54cd1436\
    a2";

/// The key of two users: a hash of the Tate pairing, in F_p⁴, of one class with the other's image
/// under (x, y) ↦ (ζx, y). Here ζ is a fifth root of 1. Without that map the value would be 1.
fn shared_key_vartime(
    field: &RuntimePrimeField,
    peer: &Divisor<RuntimePrimeElement<'_>>,
    private_key: &Divisor<RuntimePrimeElement<'_>>,
) -> Result<[u8; 32]> {
    // F_p(ζ), where 1 + ζ + … + ζ⁴ = 0.
    let extension = Extension::new(&[field.element(1); 4])?;
    let zeta = extension.element(&[field.zero(), field.element(1)])?;
    let [zero, one] = [0, 1].map(|n| extension.embed(field.element(n)));
    let jacobian = Jacobian::new(&[one, zero, zero, zero, zero, one], &[])?;

    // The class whose points are (ωx, y): u becomes ω^deg(u)·u(x/ω), and v becomes ω⁵·v(x/ω).
    let image = |class: &Divisor<_>, omega| {
        let scaled = |list: &[_], top: usize| -> Vec<_> {
            let term = |(i, &c)| (i..top).fold(extension.embed(c), |c, _| c * omega);
            list.iter().enumerate().map(term).collect()
        };
        jacobian.divisor(&scaled(class.u(), class.u().len() - 1), &scaled(class.v(), 5), None)
    };
    let (a, b) = (image(peer, one)?, image(private_key, zeta)?);
    let value = jacobian.tate_pairing_vartime(&a, &b, &hex::decode(ORDER)?)?;
    let bytes: Vec<u8> = value.coefficients().iter().flat_map(|c| c.to_be_bytes()).collect();
    Ok(Sha256::new_with_prefix("EXAMPLE-SOK-V01-KEY").chain_update(bytes).finalize().into())
}

fn main() -> Result<()> {
    let field = RuntimePrimeField::new(&hex::decode(P)?)?;
    let curve = Binomial::new(5, field.element(1))?;
    let group = JacobianGroup::new(curve)?.with_cofactor(&hex::decode(COFACTOR)?)?;
    let dst = Dst::new(b"EXAMPLE-SOK-V01-IDENTITY")?;
    let hash = |identity: &str| group.hash(identity.as_bytes(), &dst);

    // s is 128 bits longer than the order, so it is as good as uniform modulo that.
    let master_key: [u8; 48] = rand::random();
    let extract = |identity| group.to_divisor(&group.multiply(&hash(identity), &master_key)?);
    let agree = |own, peer| -> Result<_> {
        let key = shared_key_vartime(&field, &group.to_divisor(&hash(peer))?, &extract(own)?)?;
        println!("{own} with {peer}: {}", hex::encode(key));
        Ok(key)
    };

    let [alice, bob, eve] = ["alice@example.com", "bob@example.com", "eve@example.com"];
    let key = agree(alice, bob)?;
    assert_eq!(agree(bob, alice)?, key);
    assert_ne!(agree(eve, alice)?, key);
    assert_ne!(agree(eve, bob)?, key);
    println!("Alice and Bob agree, and Eve gets other keys");
    Ok(())
}
