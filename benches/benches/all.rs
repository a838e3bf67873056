//! Every case under criterion: `cargo bench -p benches -- hash/`.

use criterion::{Criterion, Throughput};

fn main() {
    let mut criterion = Criterion::default().configure_from_args();
    for mut case in benches::cases::cases() {
        let (group, subject) = case.name.split_once('/').expect("a name starts with its group");
        let mut group = criterion.benchmark_group(group);
        group.throughput(Throughput::Elements(case.operations as u64));
        if case.operations >= 100_000 {
            group.sample_size(10);
        }
        group.bench_function(subject, |bencher| bencher.iter(&mut case.run));
    }
    criterion.final_summary();
}
