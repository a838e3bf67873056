//! The bar chart of the README.

use crate::measure::{Times, duration};
use crate::tables::fair_time;

const LABEL_WIDTH: f64 = 190.0;
const BAR_WIDTH: f64 = 440.0;
const ROW_HEIGHT: usize = 22;

/// One panel for each security level, on a linear scale of its own.
pub fn draw(default: &Times, native: &Times) -> String {
    let mut bars: Vec<(String, f64, &str)> = Vec::new();
    for subject in native.subjects("hash") {
        let time = |group| fair_time(default, native, group, subject);
        let colour = if time("batch").is_some() { "#1f6feb" } else { "#9aa4af" };
        bars.extend(time("hash").map(|time| (subject.to_owned(), time, colour)));
        bars.extend(time("batch").map(|time| (format!("{subject}, batch"), time, colour)));
    }
    bars.sort_by(|a, b| a.1.total_cmp(&b.1));
    let (large, small): (Vec<_>, Vec<_>) =
        bars.into_iter().partition(|bar| bar.0.starts_with("p384"));

    let (mut body, mut y) = (String::new(), 6);
    for (title, bars) in [("Groups of about 256 bits", small), ("NIST P-384", large)] {
        y += ROW_HEIGHT;
        body += &format!(
            "<text x=\"12\" y=\"{y}\" font-weight=\"bold\">{title}: time for one hash of 32 bytes (ours in blue)</text>\n"
        );
        let longest = bars.iter().map(|bar| bar.1).fold(0.0, f64::max);
        for (label, time, colour) in bars {
            y += ROW_HEIGHT;
            let (width, time) = (BAR_WIDTH * time / longest, duration(time));
            body += &format!(
                "<text x=\"{}\" y=\"{y}\" text-anchor=\"end\">{label}</text>\
                 <rect x=\"{LABEL_WIDTH}\" y=\"{}\" width=\"{width:.1}\" height=\"16\" fill=\"{colour}\"/>\
                 <text x=\"{:.1}\" y=\"{y}\">{time}</text>\n",
                LABEL_WIDTH - 8.0,
                y - 13,
                LABEL_WIDTH + width + 6.0,
            );
        }
        y += ROW_HEIGHT / 2;
    }
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"710\" height=\"{y}\" font-family=\"sans-serif\" font-size=\"13\">\n\
         <rect width=\"100%\" height=\"100%\" fill=\"white\"/>\n{body}</svg>\n"
    )
}
