//! A timing test after Reparaz, Balasch and Verbauwhede ("Dude, is my code constant time?").
//!
//! Each operation runs on a fixed secret and on random ones, in random order. Welch's t compares
//! the two sets of times, whole and cut at several quantiles. Arguments: seconds for each operation
//! (default 1), a word that its name must contain, and the fixed secret's byte (default 0).

use benches::secret::{Operation, Secret, leaky_control, operations};
use field_core::internal::Instructions;
use rand::{Rng, RngExt, SeedableRng, rngs::StdRng};
use std::process::ExitCode;
use std::time::{Duration, Instant};

/// The method's threshold for a definite leak.
const THRESHOLD: f64 = 10.0;

/// |t|, and the gap between the means as a share of the time.
fn welch(samples: &[(f64, bool)]) -> (f64, f64) {
    let [fixed, random] = [false, true].map(|class| {
        let times = samples.iter().filter(|sample| sample.1 == class).map(|sample| sample.0);
        let count = times.clone().count() as f64;
        let mean = times.clone().sum::<f64>() / count;
        (mean, times.map(|time| (time - mean).powi(2)).sum::<f64>() / (count - 1.0) / count)
    });
    let gap = (fixed.0 - random.0).abs();
    (gap / (fixed.1 + random.1).sqrt(), gap / random.0)
}

/// The largest |t| with its gap, and the number of runs.
fn measure(operation: &Operation, duration: Duration, fixed: u8) -> ((f64, f64), usize) {
    let (mut rng, mut samples, start) = (StdRng::seed_from_u64(1), Vec::new(), Instant::now());
    while start.elapsed() < duration {
        // Secrets are drawn ahead, so that drawing them is not timed.
        let draw = |_| {
            let (mut secret, random): (Secret, bool) = ([0; _], rng.random());
            rng.fill_bytes(&mut secret);
            (if random { secret } else { [fixed; _] }, random)
        };
        for (secret, random) in &(0..32).map(draw).collect::<Vec<_>>() {
            let before = Instant::now();
            (operation.run)(secret);
            samples.push((before.elapsed().as_nanos() as f64, *random));
        }
    }
    samples.sort_by(|a, b| a.0.total_cmp(&b.0));
    let cut = |percent: usize| welch(&samples[..samples.len() * percent / 100]);
    (
        [50, 75, 90, 99, 100]
            .map(cut)
            .into_iter()
            .fold((0.0, 0.0), |a, b| if b.0 > a.0 { b } else { a }),
        samples.len(),
    )
}

fn main() -> ExitCode {
    let argument = |index, default: &str| std::env::args().nth(index).unwrap_or(default.into());
    let duration =
        argument(1, "1").parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    let (Some(duration), Ok(fixed)) = (duration, argument(3, "0").parse()) else {
        eprintln!("usage: dudect [SECONDS [WORD [BYTE]]]");
        return 2.into();
    };
    let (word, mut sound) = (argument(2, ""), true);
    for (backend, sets) in benches::backends() {
        Instructions::limit_to(sets);
        println!("backend: {backend}");
        let chosen = operations()
            .into_iter()
            .filter(|operation| !operation.reveals_bits && operation.name.contains(&word));
        for (operation, must_leak) in
            chosen.map(|operation| (operation, false)).chain([(leaky_control(), true)])
        {
            let ((t, gap), runs) = measure(&operation, duration, fixed);
            let verdict = if t > THRESHOLD { "LEAKS" } else { "no leak seen" };
            println!(
                "{:<48} |t| = {t:>7.2} over {runs:>8} runs, gap {:.3}%: {verdict}",
                operation.name,
                100.0 * gap
            );
            sound &= (t > THRESHOLD) == must_leak;
        }
    }
    if sound { ExitCode::SUCCESS } else { ExitCode::FAILURE }
}
