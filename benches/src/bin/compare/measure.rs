//! Timing that stays fair on a noisy machine: the cases take turns, and each keeps the lower
//! quartile of its times, since a busy neighbour only ever adds time.

use std::time::{Duration, Instant};

const ROUNDS: usize = 25;
const SLICE: Duration = Duration::from_millis(8);

/// The name of each case, and its nanoseconds an operation.
pub struct Times(pub Vec<(String, f64)>);

impl Times {
    pub fn find(&self, group: &str, subject: &str) -> Option<f64> {
        self.0
            .iter()
            .find(|entry| entry.0.split_once('/') == Some((group, subject)))
            .map(|entry| entry.1)
    }

    pub fn of(&self, group: &str, subject: &str) -> f64 {
        self.find(group, subject).unwrap_or_else(|| panic!("there is no case {group}/{subject}"))
    }

    /// Our time in a group.
    pub fn ours(&self, operation: &str, group: &str) -> f64 {
        self.of(operation, &format!("{group}/ours"))
    }

    /// The time of each other library in a group, and that library.
    pub fn peers(&self, operation: &str, group: &str) -> std::vec::IntoIter<(f64, &str)> {
        let libraries = self.subjects(operation).into_iter().filter_map(|subject| {
            Some((self.of(operation, subject), subject.strip_prefix(group)?.strip_prefix('/')?))
        });
        Vec::from_iter(libraries.filter(|entry| entry.1 != "ours")).into_iter()
    }

    /// The quickest of those.
    pub fn best_peer(&self, operation: &str, group: &str) -> Option<(f64, &str)> {
        self.peers(operation, group).min_by(|a, b| a.0.total_cmp(&b.0))
    }

    /// Hash + 2 × multiply + decode, each from the best other library. Where none hashes, ours counts.
    pub fn peers_step(&self, group: &str) -> Option<f64> {
        let best = |operation| self.best_peer(operation, group).map(|entry| entry.0);
        Some(
            best("hash").unwrap_or_else(|| self.ours("hash", group))
                + 2.0 * best("multiply")?
                + best("decode")?,
        )
    }

    /// Our groups that another library has too.
    pub fn standards(&self) -> Vec<&str> {
        let ours = self
            .subjects("multiply")
            .into_iter()
            .filter_map(|subject| subject.strip_suffix("/ours"));
        ours.filter(|group| self.best_peer("multiply", group).is_some()).collect()
    }

    pub fn subjects(&self, group: &str) -> Vec<&str> {
        self.0.iter().filter_map(|entry| entry.0.strip_prefix(group)?.strip_prefix('/')).collect()
    }
}

/// Three significant digits, in a unit that suits.
pub fn duration(nanoseconds: f64) -> String {
    let (value, unit) = match nanoseconds {
        ..1e3 => (nanoseconds, "ns"),
        ..1e6 => (nanoseconds / 1e3, "µs"),
        _ => (nanoseconds / 1e6, "ms"),
    };
    format!("{value:.*} {unit}", usize::from(value < 100.0) + usize::from(value < 10.0))
}

/// Times each case whose name contains one of `words`, or every case.
pub fn run(words: &[String]) -> Times {
    let mut cases = benches::cases::cases();
    cases.retain(|case| words.is_empty() || words.iter().any(|word| case.name.contains(word)));
    let mut warm_up = |case: &mut benches::cases::Case| {
        let (start, mut runs) = (Instant::now(), 0);
        while start.elapsed() < SLICE {
            (case.run)();
            runs += 1;
        }
        (runs, Vec::new())
    };
    let mut samples: Vec<(usize, Vec<f64>)> = cases.iter_mut().map(&mut warm_up).collect();
    // A busy spell lasts seconds. In the order of their names, ours and the peers' meet the same ones.
    let mut turns: Vec<_> = cases.iter_mut().zip(&mut samples).collect();
    turns.sort_by(|a, b| a.0.name.cmp(&b.0.name));
    for round in 0..ROUNDS {
        for (case, (runs, times)) in &mut turns {
            // A run of seconds evens out its own noise.
            if case.operations > 1 << 16 && round % 12 > 0 {
                continue;
            }
            let start = Instant::now();
            (0..*runs).for_each(|_| (case.run)());
            times.push(start.elapsed().as_nanos() as f64 / (*runs * case.operations) as f64);
        }
    }
    let quartile = |(case, (_, mut times)): (benches::cases::Case, (usize, Vec<f64>))| {
        times.sort_by(f64::total_cmp);
        (case.name, times[times.len() / 4])
    };
    Times(cases.into_iter().zip(samples).map(quartile).collect())
}
