//! Timing that stays fair on a noisy machine: the cases take turns, and each keeps its median.

use std::time::{Duration, Instant};

const ROUNDS: usize = 15;
const SLICE: Duration = Duration::from_millis(8);

/// Each case whose name contains one of `words` (or every case), with its nanoseconds an operation.
pub fn run(words: &[String]) -> Vec<(String, f64)> {
    let mut cases = benches::cases();
    cases.retain(|case| words.is_empty() || words.iter().any(|word| case.name.contains(word)));
    let mut warm_up = |case: &mut benches::Case| {
        let (start, mut runs) = (Instant::now(), 0);
        while start.elapsed() < SLICE {
            (case.run)();
            runs += 1;
        }
        (runs, Vec::new())
    };
    let mut samples: Vec<(usize, Vec<f64>)> = cases.iter_mut().map(&mut warm_up).collect();
    for _ in 0..ROUNDS {
        for (case, (runs, times)) in cases.iter_mut().zip(&mut samples) {
            let start = Instant::now();
            (0..*runs).for_each(|_| (case.run)());
            times.push(start.elapsed().as_nanos() as f64 / (*runs * case.operations) as f64);
        }
    }
    let median = |(case, (_, mut times)): (benches::Case, (usize, Vec<f64>))| {
        times.sort_by(f64::total_cmp);
        (case.name, times[ROUNDS / 2])
    };
    cases.into_iter().zip(samples).map(median).collect()
}
