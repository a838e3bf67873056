//! Addition chains for fixed exponents.
//!
//! The exponents of a prime near 2^k begin with a repeating bit pattern. A candidate chain builds
//! that run by doubling its length, then covers the other bits with the fewest words from a
//! dictionary: the shorter runs and the small odd numbers. The cheapest candidate wins.

use super::literal;
use num_bigint::BigUint;
use std::collections::BTreeMap;

/// The registers that `field-core` gives a chain.
const REGISTERS: usize = 48;
/// The factor of a step that only squares.
const NO_FACTOR: usize = 255;

/// register[target] = register[source]^(2^squarings) · register[factor]; register 0 is the base.
type Step = (usize, usize, u64, usize);

#[derive(Default)]
struct Builder {
    steps: Vec<Step>,
    registers: BTreeMap<BigUint, usize>,
}

impl Builder {
    fn define(&mut self, value: BigUint, source: usize, squarings: u64, factor: usize) -> usize {
        let fresh = self.registers.len() + 1;
        *self.registers.entry(value).or_insert_with(|| {
            self.steps.push((fresh, source, squarings, factor));
            fresh
        })
    }

    /// The register of x^`value`, computed from the largest known prefix or neighbour.
    fn small(&mut self, value: &BigUint) -> usize {
        if value.bits() == 1 {
            return 0;
        }
        if let Some(&register) = self.registers.get(value) {
            return register;
        }
        if !value.bit(0) {
            let source = self.small(&(value >> 1));
            return self.define(value.clone(), source, 1, NO_FACTOR);
        }
        let below = value - 2u8;
        if value.bits() > 2 && self.registers.contains_key(&below) {
            let (source, square) = (self.small(&below), self.small(&2u8.into()));
            return self.define(value.clone(), source, 0, square);
        }
        let shift = (value - 1u8).trailing_zeros().unwrap_or(1);
        let source = self.small(&(value >> shift));
        self.define(value.clone(), source, shift, 0)
    }

    /// Builds `pattern` repeated `count` times at a distance of `period` bits; lists every run met.
    fn runs(&mut self, pattern: &BigUint, period: u64, count: u64) -> Vec<BigUint> {
        let unit = self.small(pattern);
        let (mut length, mut register) = (1, unit);
        let mut runs = vec![pattern.clone()];
        for bit in (0..count.ilog2()).rev() {
            let run = &runs[runs.len() - 1];
            let doubled: BigUint = (run << (length * period)) + run;
            register = self.define(doubled.clone(), register, length * period, register);
            runs.push(doubled.clone());
            length *= 2;
            if count >> bit & 1 == 1 {
                let extended: BigUint = (doubled << period) + pattern;
                register = self.define(extended.clone(), register, period, unit);
                runs.push(extended);
                length += 1;
            }
        }
        runs
    }
}

/// The fewest dictionary words, as (word, shift) from the top down, that sum to `value`.
fn cover<'a>(value: &BigUint, dictionary: &'a [BigUint]) -> Vec<(&'a BigUint, u64)> {
    // best[i] covers the low i bits: its word count and its top word.
    let mut best: Vec<(usize, Option<&BigUint>)> = vec![(0, None)];
    for end in 1..=value.bits() {
        let fits = |word: &&BigUint| {
            let length = word.bits();
            length <= end && (0..length).all(|i| word.bit(i) == value.bit(end - length + i))
        };
        let options = dictionary.iter().filter(fits);
        let options = options.map(|word| (best[(end - word.bits()) as usize].0 + 1, Some(word)));
        let choice = options.min_by_key(|option| option.0);
        best.push(choice.unwrap_or((best[end as usize - 1].0, None)));
    }
    let (mut words, mut end) = (Vec::new(), value.bits());
    while end > 0 {
        let word = best[end as usize].1;
        end -= word.map_or(1, BigUint::bits);
        words.extend(word.map(|word| (word, end)));
    }
    words
}

fn candidate(exponent: &BigUint, run: Option<(&BigUint, u64, u64)>, window: u32) -> Vec<Step> {
    let mut builder = Builder::default();
    let mut dictionary: Vec<BigUint> = (1..1u32 << window).step_by(2).map(Into::into).collect();
    let runs = run.map_or(vec![], |(pattern, period, count)| builder.runs(pattern, period, count));
    dictionary.extend(runs.iter().cloned());
    // The longest run must lead, or the squarings that built it are wasted.
    let head = runs.last().map(|run| (run, exponent.bits() - run.bits()));
    let rest = head.map_or(exponent.clone(), |(run, shift)| exponent - (run << shift));
    let words: Vec<_> = head.into_iter().chain(cover(&rest, &dictionary)).collect();

    let mut needed: Vec<&BigUint> = words.iter().map(|word| word.0).collect();
    needed.sort();
    for word in needed {
        builder.small(word);
    }
    let target = builder.registers.len() + 1;
    let (mut source, mut position) = (builder.small(words[0].0), words[0].1);
    for &(word, shift) in &words[1..] {
        let factor = builder.small(word);
        builder.steps.push((target, source, position - shift, factor));
        (source, position) = (target, shift);
    }
    if position > 0 || source != target {
        builder.steps.push((target, source, position, NO_FACTOR));
    }
    builder.steps
}

/// The cheapest chain found for a positive exponent, with a squaring at 4/5 of a product.
fn search(exponent: &BigUint) -> Vec<Step> {
    let bits = exponent.bits();
    let mut runs = vec![None];
    for period in 1..=(bits / 2).min(100) {
        let repeats = |i: &u64| exponent.bit(bits - 1 - i) == exponent.bit(bits - 1 - i % period);
        let count = (0..bits).take_while(repeats).count() as u64 / period;
        let top = exponent >> (bits - period);
        let pattern = &top >> top.trailing_zeros().unwrap_or(0);
        // A slightly shorter run can be cheaper to build, and a long period is rarely the least.
        for count in (count.saturating_sub(3).max(2)..=count).filter(|_| period * count >= 12) {
            runs.push(Some((pattern.clone(), period, count)));
        }
        if runs.len() > 24 {
            break;
        }
    }
    let cost = |steps: &Vec<Step>| -> u64 {
        steps.iter().map(|step| 4 * step.2 + 5 * u64::from(step.3 != NO_FACTOR)).sum()
    };
    runs.iter()
        .map(|run| run.as_ref().map(|(pattern, period, count)| (pattern, *period, *count)))
        .flat_map(|run| (1..=6).map(move |window| candidate(exponent, run, window)))
        .filter(|steps| steps.iter().all(|step| step.0 < REGISTERS))
        .min_by_key(cost)
        .expect("one-bit windows need two registers")
}

/// The e with d·e ≡ −1 (mod q − 1), so that x^e = x^(−1/d); none if d shares a factor with q − 1.
pub fn inverse_root_exponent(order: &BigUint, degree: u32) -> Option<BigUint> {
    let units = order - 1u8;
    BigUint::from(degree).modinv(&units).map(|inverse| units - inverse)
}

/// The `CHAINS` constant of a field: the inverse, the given roots and, if q is odd, the square root.
pub fn table(order: &BigUint, degrees: &[u32]) -> String {
    let mut exponents = Vec::new();
    for &degree in [1].iter().chain(degrees) {
        let meaning = if degree == 1 { "x^-1".into() } else { format!("x^(-1/{degree})") };
        let exponent = inverse_root_exponent(order, degree);
        exponents.extend(exponent.map(|e| (format!("InverseRoot({degree})"), meaning, e)));
    }
    let seed = order >> ((order - 1u8).trailing_zeros().unwrap_or(0) + 1);
    if order.bit(0) && seed.bits() > 0 {
        let meaning = "x^((t - 1)/2), t the odd part of p - 1".into();
        exponents.push(("SquareRootSeed".into(), meaning, seed));
    }
    let mut text = "    const CHAINS: &'static [::field_core::define::Chain] = &[\n".to_owned();
    for (power, meaning, exponent) in exponents {
        let steps = search(&exponent);
        let squarings: u64 = steps.iter().map(|step| step.2).sum();
        let products = steps.iter().filter(|step| step.3 != NO_FACTOR).count();
        let items: Vec<String> = steps.iter().map(|step| format!("{step:?}")).collect();
        let items = literal::array(&items, 4, 8);
        text += &format!("        // {meaning}: {squarings} squarings, {products} products\n");
        text += &format!("        (::field_core::define::Power::{power}, &{items}),\n");
    }
    text + "    ];\n"
}

#[cfg(test)]
mod tests {
    use super::*;

    fn evaluate(steps: &[Step]) -> BigUint {
        let mut registers = vec![BigUint::ZERO; NO_FACTOR + 1];
        registers[0] = 1u8.into();
        for &(target, source, squarings, factor) in steps {
            registers[target] = (&registers[source] << squarings) + &registers[factor];
        }
        registers[steps[steps.len() - 1].0].clone()
    }

    #[test]
    fn a_chain_reaches_its_exponent() {
        let periodic = (1..60u32).map(|d| (literal::power_of_two(255) - 765u32) / d);
        let irregular = (1..30).map(|k| BigUint::from(3u8).pow(11 * k));
        for exponent in (1..3000u32).map(BigUint::from).chain(periodic).chain(irregular) {
            assert_eq!(evaluate(&search(&exponent)), exponent);
        }
    }

    #[test]
    fn a_periodic_exponent_needs_few_products() {
        let steps = search(&((literal::power_of_two(255) - 767u32) / 3u8));
        assert!(steps.iter().filter(|step| step.3 != NO_FACTOR).count() <= 14);
    }
}
