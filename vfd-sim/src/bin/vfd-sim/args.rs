//! The command line.

use std::ffi::OsString;
use std::path::PathBuf;
use std::time::Duration;

use clap::{Args, Parser, Subcommand, ValueEnum};
use vfd_sim::Pin;

/// Holtek VFD controllers, simulated at their pins. With no command, a short tour of all four.
#[derive(Debug, Parser)]
#[command(name = "vfd-sim", version, after_help = AFTER_HELP)]
pub(crate) struct Cli {
    #[command(subcommand)]
    pub(crate) command: Option<Command>,
}

const AFTER_HELP: &str = "\
Examples:
  vfd-sim show ht16528 --bus m68-4 'Hello, 21°C'
  vfd-sim show ht16511 --panel futaba-fv865nd --png glass.png '12:34:56'
  vfd-sim replay ht16528 --size 16x2 --pin E=D3 capture.vcd

Exit status: 0; 1 if the chip saw a violation; 2 for unusable input.
The shapes of ROM characters are approximate.";

#[derive(Debug, Subcommand)]
pub(crate) enum Command {
    /// Initialise the real driver on a simulated chip, then show each TEXT in turn
    Show {
        #[command(flatten)]
        options: Options,
        /// Replaces the whole display; a newline starts the next row. For the HT16566, a time: 13:05
        #[arg(value_name = "TEXT", required = true, value_parser = unshield)]
        texts: Vec<String>,
    },
    /// Feed a recording to a simulated chip
    Replay {
        #[command(flatten)]
        options: Options,
        /// For a signal whose name is not recognised: E=D3, DB=top.bus, DB4=port[4], RESET=none
        #[arg(long = "pin", value_name = "PIN=SIGNAL", value_parser = parse_pin)]
        pins: Vec<PinChoice>,
        /// The analyser's sample rate, if the file does not state it: 24MHz
        #[arg(long = "sample-rate", value_name = "RATE", value_parser = parse_rate)]
        sample_period: Option<Duration>,
        /// The recording, or - for standard input
        #[arg(value_name = "FILE.vcd")]
        file: PathBuf,
    },
}

#[derive(Debug, Args)]
pub(crate) struct Options {
    #[arg(ignore_case = true)]
    pub(crate) chip: ChipName,
    /// The parallel buses are the HT16528's [default: spi; in a replay, what the signals fit]
    #[arg(long, ignore_case = true)]
    pub(crate) bus: Option<Bus>,
    /// The timing column, for the driver and the chip
    #[arg(long, ignore_case = true, default_value = "3v3")]
    pub(crate) supply: Volts,
    /// The dot-matrix glass [default: 20x2 for the HT16528, 16x1 for the HT16523]
    #[arg(long, value_name = "COLUMNSxROWS", value_parser = parse_size)]
    pub(crate) size: Option<(u8, u8)>,
    /// The part number's suffix: on the HT16528, 002 is Japanese and the others European [default: 002]
    #[arg(long)]
    pub(crate) rom: Option<RomCode>,
    /// The HT16511's glass, which also picks the HT16515 where it has that chip [default: kenwood-dvf3070]
    #[arg(long, ignore_case = true, value_name = "NAME")]
    pub(crate) panel: Option<PanelName>,
    /// Save the pin trace
    #[arg(long, value_name = "FILE")]
    pub(crate) vcd: Option<PathBuf>,
    /// Save a picture
    #[arg(long, value_name = "FILE")]
    pub(crate) png: Option<PathBuf>,
    /// Print one JSON object instead of the picture
    #[arg(long)]
    pub(crate) json: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, ValueEnum)]
pub(crate) enum ChipName {
    Ht16523,
    Ht16511,
    Ht16528,
    Ht16566,
}

#[derive(Clone, Copy, Debug, PartialEq, ValueEnum)]
pub(crate) enum Bus {
    Spi,
    Bitbang,
    #[value(name = "m68-8")]
    M68x8,
    #[value(name = "m68-4")]
    M68x4,
    #[value(name = "i80-8")]
    I80x8,
    #[value(name = "i80-4")]
    I80x4,
}

#[derive(Clone, Copy, Debug, ValueEnum)]
pub(crate) enum Volts {
    #[value(name = "3v3", alias = "3.3v")]
    Low,
    #[value(name = "5v")]
    High,
}

#[derive(Clone, Copy, Debug, PartialEq, ValueEnum)]
pub(crate) enum RomCode {
    #[value(name = "001")]
    First,
    #[value(name = "002")]
    Second,
    #[value(name = "003")]
    Third,
}

#[derive(Clone, Copy, Debug, Default, ValueEnum)]
pub(crate) enum PanelName {
    #[default]
    KenwoodDvf3070,
    SamsungSvr17,
    Pt6311DvdPlayer,
    FutabaFv865nd,
}

#[derive(Clone, Debug)]
pub(crate) struct PinChoice {
    pub(crate) pins: Vec<Pin>,
    /// `None` leaves the pins unconnected.
    pub(crate) signal: Option<String>,
}

/// No argument from the operating system can hold this character.
const SHIELD: char = '\0';

impl Cli {
    /// Takes text such as `-12 dB` for text, though options may come after it.
    pub(crate) fn read(arguments: impl Iterator<Item = OsString>) -> Self {
        let mut arguments: Vec<_> = arguments.collect();
        if arguments.get(1).is_some_and(|command| command == "show") {
            let mut is_value = false;
            for argument in &mut arguments {
                let text = argument.to_str().unwrap_or_default().to_owned();
                let name = text.trim_start_matches('-');
                let is_option = name != text && name.starts_with(|c: char| c.is_ascii_alphabetic())
                    || text == "--";
                if name != text && !is_option && !is_value {
                    *argument = format!("{SHIELD}{text}").into();
                }
                is_value =
                    is_option && !["--json", "--"].contains(&text.as_str()) && !text.contains('=');
            }
        }
        Self::parse_from(arguments)
    }
}

fn unshield(text: &str) -> Result<String, std::convert::Infallible> {
    Ok(text.trim_start_matches(SHIELD).into())
}

fn parse_size(text: &str) -> Result<(u8, u8), &'static str> {
    let size = text.split_once(['x', 'X', '×']);
    size.and_then(|(columns, rows)| columns.parse().ok().zip(rows.parse().ok()))
        .ok_or("expected columns and rows, such as 20x2")
}

fn parse_pin(text: &str) -> Result<PinChoice, String> {
    let parts = text
        .split_once('=')
        .filter(|(_, signal)| !signal.is_empty());
    let (name, signal) = parts.ok_or("expected PIN=SIGNAL, such as E=D3")?;
    let pins = if name.eq_ignore_ascii_case("DB") {
        Pin::DB.to_vec()
    } else {
        vec![
            name.parse()
                .map_err(|error: vfd_sim::UnknownPin| error.to_string())?,
        ]
    };
    Ok(PinChoice {
        pins,
        signal: (signal != "none").then(|| signal.into()),
    })
}

fn parse_rate(text: &str) -> Result<Duration, &'static str> {
    let text = text.to_lowercase();
    let text = text.trim_end_matches("hz");
    let scaled = [('k', 1e3), ('m', 1e6), ('g', 1e9)]
        .into_iter()
        .find_map(|(prefix, scale)| Some((text.strip_suffix(prefix)?, scale)));
    let (number, scale) = scaled.unwrap_or((text, 1.0));
    let hertz = number
        .trim()
        .parse::<f64>()
        .map(|number| number * scale)
        .ok()
        .filter(|&hertz| hertz >= 1.0);
    hertz
        .map(|hertz| Duration::from_nanos((1e9 / hertz).ceil() as u64))
        .ok_or("expected a rate such as 500kHz or 24MHz")
}
