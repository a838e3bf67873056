//! The modules of the standard curves, from `standards.txt`. Each generator is checked to lie on its
//! curve, and each isogeny to map one curve to the other.

use super::{literal, prime_field::PrimeField};
use num_bigint::{BigInt, BigUint};
use num_integer::Integer;

/// c₀ + c₁i.
type Number = [BigInt; 2];
/// From the constant up, and not reduced.
type Polynomial = Vec<Number>;

/// A module's name, and its keys with their words.
struct Section(&'static str, Vec<(&'static str, Vec<&'static str>)>);

fn sections() -> Vec<Section> {
    let mut sections = Vec::new();
    for line in include_str!("standards.txt").lines().filter(|line| !line.starts_with('#')) {
        if let Some(name) = line.strip_prefix('[') {
            sections.push(Section(name.trim_end_matches(']'), Vec::new()));
        } else if let Some(Section(_, keys)) = sections.last_mut() {
            let words = line.split_once(" =").map_or(line, |(key, words)| {
                keys.push((key, Vec::new()));
                words
            });
            keys.last_mut().into_iter().for_each(|key| key.1.extend(words.split_whitespace()));
        }
    }
    sections
}

fn integer(word: &str) -> BigInt {
    let (digits, radix) = word.strip_prefix("0x").map_or((word, 10), |digits| (digits, 16));
    BigInt::parse_bytes(digits.as_bytes(), radix).expect("a well-formed constant")
}

fn product(factors: &[&Polynomial]) -> Polynomial {
    factors.iter().fold(vec![[1.into(), 0.into()]], |left, right| {
        let mut result = vec![Number::default(); left.len() + right.len() - 1];
        for (i, [a, b]) in left.iter().enumerate() {
            for ([real, imaginary], [c, d]) in result[i..].iter_mut().zip(*right) {
                *real += a * c - b * d;
                *imaginary += a * d + b * c;
            }
        }
        result
    })
}

/// Whether two sums of products are equal modulo p.
fn equal(prime: &BigUint, left: &[&[&Polynomial]], right: &[&[&Polynomial]]) -> bool {
    let [left, right] =
        [left, right].map(|side| side.iter().map(|term| product(term)).collect::<Vec<_>>());
    let length = left.iter().chain(&right).map(Vec::len).max().unwrap_or(0);
    (0..2 * length).all(|i| {
        let sum = |side: &[Polynomial]| {
            side.iter().filter_map(|term| term.get(i / 2)).map(|c| &c[i % 2]).sum::<BigInt>()
        };
        (sum(&left) - sum(&right)).magnitude().is_multiple_of(prime)
    })
}

impl Section {
    fn words(&self, key: &str) -> &[&'static str] {
        self.1.iter().find(|pair| pair.0 == key).map_or(&[], |pair| &pair.1)
    }

    fn numbers(&self, key: &str) -> Polynomial {
        self.words(key)
            .iter()
            .map(|word| <[_; 2]>::from(word.split_once(',').unwrap_or((word, "0"))).map(integer))
            .collect()
    }

    /// The base field and the scalar field, if the section defines them.
    fn fields(&self) -> Option<[PrimeField; 2]> {
        let name = self.words("type").first()?;
        let field = |key, suffix, summary: String| {
            let [prime, generator] =
                [0, 1].map(|i| integer(self.words(key)[i]).magnitude().clone());
            PrimeField {
                summary,
                roots: Vec::new(),
                ..PrimeField::new(&format!("{name}{suffix}"), prime, generator)
            }
        };
        let little_endian = self.words("scalars") == ["little-endian"];
        let bytes = if little_endian { "little-endian" } else { "big-endian" };
        let scalar = field(
            "order",
            "Scalar",
            format!("The integers modulo the order of the {name} groups, with a {bytes} `Repr`."),
        );
        Some([
            field("prime", "Base", format!("The prime field of {name}.")),
            PrimeField { little_endian, ..scalar },
        ])
    }

    fn check(&self, p: &BigUint) -> Result<(), &'static str> {
        let [a, b, d, x, y] =
            ["A", "B", "D", "GENERATOR_X", "GENERATOR_Y"].map(|key| self.numbers(key));
        let on_curve = match (a.len(), d.len()) {
            (1, _) => equal(p, &[&[&y, &y]], &[&[&x, &x, &x], &[&a, &x], &[&b]]),
            (_, 1) => {
                // The x² of an Edwards curve has the sign −1 exactly where that is a square.
                let sign = vec![[if p.bit(1) { 1 } else { -1 }.into(), 0.into()]];
                equal(p, &[&[&sign, &x, &x], &[&y, &y]], &[&[], &[&d, &x, &x, &y, &y]])
            }
            _ => true,
        };
        if !on_curve {
            return Err("the generator is not on the curve");
        }
        let [h, x, y] = ["isogeny_kernel", "isogeny_x", "isogeny_y"].map(|key| self.numbers(key));
        if h.is_empty() {
            return Ok(());
        }
        let top = vec![Number::default(), [1.into(), 0.into()]];
        let (domain, h2) = (
            [self.numbers("ISOGENOUS_B"), self.numbers("ISOGENOUS_A"), top].concat(),
            product(&[&h, &h]),
        );
        let maps = equal(
            p,
            &[&[&domain, &y, &y]],
            &[&[&x, &x, &x], &[&a, &x, &h2, &h2], &[&b, &h2, &h2, &h2]],
        );
        let degrees = x.len() == 2 * h.len() && y.len() == 3 * h.len() - 2;
        if maps && degrees {
            Ok(())
        } else {
            Err("the isogeny does not map one curve to the other")
        }
    }

    fn constants(&self, field: &PrimeField) -> String {
        let quadratic = self.words("B").iter().any(|word| word.contains(','));
        let name =
            if quadratic { format!("field_core::Fp2<{}>", field.name) } else { field.name.clone() };
        let part = |value: &BigInt, indent| {
            let reduced = value.mod_floor(&field.prime.clone().into());
            format!("{}::from_stored({})", field.name, field.stored(reduced.magnitude(), indent))
        };
        let element = |[c0, c1]: &Number, indent| match quadratic {
            true => {
                format!("field_core::Fp2 {{ c0: {}, c1: {} }}", part(c0, indent), part(c1, indent))
            }
            false => part(c0, indent),
        };
        let item = |key: &str, kind: &str, value: &str| {
            format!("\n#[rustfmt::skip]\npub const {key}: {kind} = {value};\n")
        };
        let keys =
            self.1.iter().map(|pair| pair.0).filter(|key| key.starts_with(char::is_uppercase));
        let mut text: String =
            keys.map(|key| item(key, &name, &element(&self.numbers(key)[0], 0))).collect();
        for word in self.words("cofactor") {
            text += &item("COFACTOR", "&[u8]", &literal::bytes(integer(word).magnitude(), 0));
        }
        if !self.words("isogeny_x").is_empty() {
            let member = |key| {
                let rows: Vec<_> =
                    self.numbers(&format!("isogeny_{key}")).iter().map(|c| element(c, 8)).collect();
                format!("    {key}: &{},\n", literal::array(&rows, 1, 4))
            };
            let path = "crate::models::isogeny::Isogeny";
            text += &item(
                "ISOGENY",
                &format!("{path}<{name}>"),
                &format!("{path} {{\n{}}}", ["kernel", "x", "y"].map(member).concat()),
            );
        }
        text
    }
}

/// Every base field and scalar field.
pub fn fields() -> Vec<PrimeField> {
    sections().iter().filter_map(Section::fields).flatten().collect()
}

/// Each module's name and text.
pub fn modules() -> Result<Vec<(&'static str, String)>, String> {
    let sections = sections();
    let module = |section: &Section| {
        let home =
            sections.iter().find(|other| section.words("over") == [other.0]).unwrap_or(section);
        let [base, scalar] = home.fields().ok_or("it has no field")?;
        section.check(&base.prime)?;
        let head = match home.0 == section.0 {
            true => format!("{}\n{}", base.source(), scalar.source()),
            false => format!("use super::{}::{};\n", home.0, base.name),
        };
        Ok((section.0, head + &section.constants(&base)))
    };
    sections
        .iter()
        .map(|section| module(section).map_err(|fault: &str| format!("{}: {fault}", section.0)))
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_changed_constant_is_refused() {
        for (key, fault) in [
            ("isogeny_y", "the isogeny"),
            ("ISOGENOUS_A", "the isogeny"),
            ("GENERATOR_X", "the generator"),
        ] {
            let mut section =
                sections().into_iter().find(|section| section.0 == "secp256k1").unwrap();
            let [base, _] = section.fields().unwrap();
            assert_eq!(section.check(&base.prime), Ok(()));
            section.1.iter_mut().find(|pair| pair.0 == key).unwrap().1[0] = "5";
            assert!(section.check(&base.prime).unwrap_err().starts_with(fault));
        }
    }
}
