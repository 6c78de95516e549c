//! The tour: one `show` for each chip, with the command that repeats it.

use crate::args::Cli;
use crate::{Failure, print};

/// A heading, the options of `show`, and its text.
const STOPS: [(&str, &str, &str); 4] = [
    (
        "HT16528: two rows of dots, with letters that its ROM lacks loaded on demand",
        "ht16528 --bus m68-4 --rom 001",
        "Größe 5€    Łęczyń\nKitchen     21.5°C",
    ),
    (
        "HT16523: one row of dots on a serial bus",
        "ht16523",
        "Hello, world!",
    ),
    (
        "HT16511: the segment glass of a DVD player",
        "ht16511 --panel kenwood-dvf3070",
        "PLAY 1:23:45",
    ),
    (
        "HT16566: a clock chip, set by pulsing its keys",
        "ht16566",
        "13:05",
    ),
];

/// Returns whether no chip saw a violation.
pub(crate) fn run() -> Result<bool, Failure> {
    let mut is_clean = true;
    for (heading, options, text) in STOPS {
        let quoted = if text.contains('\n') {
            format!("$'{}'", text.replace('\n', "\\n"))
        } else {
            format!("'{text}'")
        };
        print(&format!("{heading}\n$ vfd-sim show {options} {quoted}"))?;
        let arguments = ["vfd-sim", "show"]
            .into_iter()
            .chain(options.split(' '))
            .chain([text]);
        is_clean &= crate::run(Cli::read(arguments.map(Into::into)))?;
        print("")?;
    }
    if is_clean {
        print("Each was the real driver on a simulated chip's pins, and broke no timing limit.")?;
    }
    print("The shapes of ROM characters are approximate. For more: vfd-sim --help")?;
    Ok(is_clean)
}
