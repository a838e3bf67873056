//! The results, as Markdown.

use crate::measure::{Times, duration};

const OURS: [&str; 4] = ["quasi127", "hessian255", "p384-icart", "p384-sswu"];

fn table(
    title: &str,
    note: &str,
    header: &str,
    rows: impl IntoIterator<Item = Vec<String>>,
) -> String {
    let rows: String =
        rows.into_iter().map(|cells| format!("| {} |\n", cells.join(" | "))).collect();
    let rule = "|---".repeat(header.split('|').count());
    format!("\n## {title}\n\n{note}\n\n| {header} |\n{rule}|\n{rows}")
}

fn ratio(value: f64) -> String {
    format!("{value:.2}×")
}

/// Our time in the build for this CPU, or a peer's in whichever build suits it better.
pub fn fair_time(default: &Times, native: &Times, group: &str, subject: &str) -> Option<f64> {
    let time = native.find(group, subject)?;
    Some(if OURS.contains(&subject) { time } else { time.min(default.of(group, subject)) })
}

fn goals(default: &Times, native: &Times) -> String {
    let (dalek, crrl) = ("dalek ristretto255", "crrl ristretto255");
    let goals = [
        ("default", "quasi127", "hash", dalek, 2.0),
        ("default", "hessian255", "hash", dalek, 1.25),
        ("default", "p384-icart", "hash", "p384", 3.0),
        ("default", "quasi127", "batch", crrl, 5.0),
        ("native", "quasi127", "hash", crrl, 2.5),
        ("native", "quasi127", "batch", "crrl GLS254", 1.25),
        ("native", "hessian255", "hash", crrl, 1.25),
        ("native", "hessian255", "batch", crrl, 3.0),
        ("native", "p384-icart", "hash", "p384", 4.0),
        ("native", "p384-sswu", "hash", "p384", 4.0),
        ("native", "p384-icart", "batch", "p384", 12.0),
        ("native", "p384-sswu", "batch", "p384", 12.0),
    ];
    let row = |(build, suite, mode, peer, goal): (&str, &str, &str, &str, f64)| {
        let times = if build == "native" { native } else { default };
        let (ours, theirs) = (times.of(mode, suite), times.of("hash", peer));
        let goal = format!("{goal}×{}", if theirs / ours < goal { ", **missed**" } else { "" });
        vec![
            build.into(),
            format!("`{suite}` {mode}"),
            duration(ours),
            peer.into(),
            duration(theirs),
            ratio(theirs / ours),
            goal,
        ]
    };
    let header = "build | ours | time | peer | its time | we are faster by | goal";
    table(
        "Hashing beside peers",
        "Both sides of a row come from one run of one build.",
        header,
        goals.map(row),
    )
}

fn protocols(default: &Times, native: &Times) -> String {
    let row = |subject: &str| {
        let cell =
            |group| fair_time(default, native, group, subject).map_or(String::new(), duration);
        [subject.to_owned()]
            .into_iter()
            .chain(["hash", "batch", "to-bytes", "batch-to-bytes", "scalar"].map(cell))
            .collect()
    };
    table(
        "Encoding and scalar multiplication",
        "Ours in the native build; each peer in its better build. The peers have no batch hash.",
        "group | hash | in a batch | hash, then bytes | in a batch | variable-base multiplication",
        native.subjects("hash").into_iter().map(row),
    )
}

fn breakdown(native: &Times) -> String {
    let row = |(suite, mode, prefix): (&str, &str, &str)| {
        let total = native.of(mode, suite);
        let [expander, powers] =
            ["expander", "powers"].map(|part| native.of(&format!("{prefix}{part}"), suite));
        let times = [total, expander, powers, total - expander - powers].map(duration);
        [format!("`{suite}` {mode}")]
            .into_iter()
            .chain(times)
            .chain([ratio(total / powers)])
            .collect()
    };
    let scaling = native
        .subjects("scaling")
        .into_iter()
        .map(|count| format!("{} for {count}", duration(native.of("scaling", count))));
    let note = format!(
        "Native build. The rest is reduction, the maps' other products, the sum and the cofactor, \
         found by subtraction.\nRustCrypto's expander takes {} for the 128 bytes of `quasi127`.\n\
         A `quasi127` hash in a batch takes {} messages.",
        duration(native.of("expander", "hash2curve")),
        scaling.collect::<Vec<_>>().join(", "),
    );
    let rows = OURS.into_iter().flat_map(|suite| [(suite, "hash", ""), (suite, "batch", "batch-")]);
    table(
        "Where the time goes",
        &note,
        "suite | total | expander | exponentiations | rest | total over exponentiations",
        rows.map(row),
    )
}

fn maps(times: &Times) -> String {
    let row = |family: &str| {
        let cell = |group| times.find(group, family).map_or(String::new(), duration);
        let overhead = ratio(times.of("map", family) / times.of("map-powers", family));
        vec![
            family.into(),
            cell("map"),
            overhead,
            cell("map-batch"),
            cell("preimages"),
            cell("exceptional"),
        ]
    };
    let header =
        "family | map | over its exponentiations | in a batch | preimages | exceptional set";
    table(
        "Maps",
        "Default build, over `p255` unless named.",
        header,
        times.subjects("map").into_iter().map(row),
    )
}

fn jacobians(times: &Times) -> String {
    let beside =
        |label: String, time: f64, unit: f64| vec![label, duration(time), ratio(time / unit)];
    let hash = |family: &str| {
        beside(family.into(), times.of("genus2", family), times.of("hash", "quasi127"))
    };
    let sum = |genus: &str| {
        let mut row = beside(genus.into(), times.of("cantor", genus), times.of("cantor", "3"));
        row.extend(genus.parse().map(|genus: f64| ratio(genus * genus / 9.0)));
        row
    };
    let (families, genera) =
        (times.subjects("genus2").into_iter(), times.subjects("cantor").into_iter());
    table(
        "Users' genus-2 curves",
        "`Genus2Group::hash` over `p127`, default build.",
        "family | hash | over a `quasi127` hash",
        families.map(hash),
    ) + &table(
        "The general law",
        "`Jacobian::add_vartime` over `p127`, default build.",
        "genus | addition | over genus 3 | g²/9",
        genera.map(sum),
    )
}

fn fields(times: &Times) -> String {
    let row = |name: &str| {
        let cells = |group: &str| match ["ours", "ff_derive"]
            .map(|side| times.find(group, &format!("{name}/{side}")))
        {
            [Some(ours), theirs] => {
                [duration(ours), theirs.map_or(String::new(), |theirs| ratio(theirs / ours))]
            }
            _ => Default::default(),
        };
        [name.to_owned()].into_iter().chain(cells("multiply")).chain(cells("cube-root")).collect()
    };
    table(
        "Fields beside `ff_derive`",
        "Default build. Products are in a dependent chain; its cube root is `pow_vartime`. \
         The primes are in `xtask/src/generate/samples.rs`.",
        "field | product | we are faster by | cube root | we are faster by",
        times
            .subjects("multiply")
            .into_iter()
            .filter_map(|subject| subject.strip_suffix("/ours"))
            .map(row),
    )
}

pub fn all(default: &Times, native: &Times) -> String {
    [
        goals(default, native),
        protocols(default, native),
        breakdown(native),
        maps(default),
        jacobians(default),
        fields(default),
    ]
    .concat()
}
