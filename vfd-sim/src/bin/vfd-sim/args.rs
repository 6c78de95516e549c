//! The command line.

use std::ffi::OsString;
use std::path::PathBuf;

use clap::{Args, Parser, Subcommand, ValueEnum};

use crate::catalogue::{ChipName, PanelName};

/// Holtek VFD controllers and their relatives, simulated at their pins. With no command, a short tour.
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
  vfd-sim replay pt6312 --log capture.sr

Exit status: 0; 1 for a violation, or a recording with lost or doubtful data; 2 for unusable input.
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
        #[command(flatten)]
        recording: Recording,
    },
}

#[derive(Debug, Args)]
pub(crate) struct Recording {
    /// For a signal whose name is not recognised: E=D3, DB=top.bus, DB4=port[4], RESET=none
    #[arg(long = "pin", value_name = "PIN=SIGNAL", value_parser = parse_pin)]
    pub(crate) pins: Vec<PinChoice>,
    /// The analyser's sample rate, if the file does not state it: 24MHz
    #[arg(long, value_name = "RATE")]
    pub(crate) sample_rate: Option<String>,
    /// How an I2C backpack is wired [default: what the traffic fits]
    #[arg(long, ignore_case = true)]
    pub(crate) backpack: Option<Backpack>,
    /// The backpack's address, such as 0x27 [default: found from the traffic]
    #[arg(long, value_name = "ADDRESS", value_parser = parse_address)]
    pub(crate) i2c_address: Option<u8>,
    /// VCD, a sigrok session or an analyser's CSV, gzipped or not; - is standard input
    pub(crate) file: PathBuf,
}

#[derive(Debug, Args)]
pub(crate) struct Options {
    /// A controller, or a module by its name
    #[arg(ignore_case = true)]
    pub(crate) chip: ChipName,
    /// The parallel buses are for the HT16528 and its relatives [default: spi, or m68-4 for the HD44780; in a replay, what the signals fit]
    #[arg(long, ignore_case = true)]
    pub(crate) bus: Option<Bus>,
    /// The logic supply, on which the timing limits depend
    #[arg(long, ignore_case = true, default_value = "3v3")]
    pub(crate) supply: Volts,
    /// The size of a dot-matrix display; 16x1as8x2 is one row whose right half is at 40H [default: 16x1 for the HT16523 and its relatives, else 20x2]
    #[arg(long, value_name = "COLUMNSxROWS", value_parser = parse_size)]
    pub(crate) size: Option<Size>,
    /// Address 0 of a one-row display is at the right
    #[arg(long)]
    pub(crate) reversed: bool,
    /// The character ROM, with the default first. HT16528: 002, 001, 003, 007. HT16523: 002, 003. PT6302: 001 to 003, 005 to 007. MSM9202: 01, 03, 05. Futaba: 02, 07. Noritake: katakana, international. HD44780: a00, a02
    #[arg(long)]
    pub(crate) rom: Option<String>,
    /// The panel of a segment chip, or none for a table of grids by segments [default: kenwood-dvf3070 for the HT16511, else none]
    #[arg(long, ignore_case = true, value_name = "NAME")]
    pub(crate) panel: Option<PanelName>,
    /// List each frame or transfer with its time, bytes and meaning, and what it changed
    #[arg(long)]
    pub(crate) log: bool,
    /// Save the pin trace
    #[arg(long, value_name = "FILE")]
    pub(crate) vcd: Option<PathBuf>,
    /// Save a picture
    #[arg(long, value_name = "FILE")]
    pub(crate) png: Option<PathBuf>,
    /// Save an animated PNG: each TEXT for a second, or a recording at its own pace
    #[arg(long, value_name = "FILE")]
    pub(crate) animation: Option<PathBuf>,
    /// Print one JSON object instead of the picture
    #[arg(long)]
    pub(crate) json: bool,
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

#[derive(Clone, Copy, Debug, ValueEnum)]
pub(crate) enum Backpack {
    Common,
    Mjkdz,
    Lcdxio,
    Adafruit,
}

#[derive(Clone, Debug)]
pub(crate) struct PinChoice {
    pub(crate) pin: String,
    /// `None` leaves the pin unconnected.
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
                is_value = is_option
                    && !["--json", "--log", "--reversed", "--"].contains(&text.as_str())
                    && !text.contains('=');
            }
        }
        Self::parse_from(arguments)
    }
}

fn unshield(text: &str) -> Result<String, std::convert::Infallible> {
    Ok(text.trim_start_matches(SHIELD).into())
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Size {
    /// Columns and rows.
    Plain(u8, u8),
    Chars16x1As8x2,
}

fn parse_size(text: &str) -> Result<Size, &'static str> {
    let text = text.to_lowercase().replace('×', "x");
    if text.replace(['-', '_'], "") == "16x1as8x2" {
        return Ok(Size::Chars16x1As8x2);
    }
    text.split_once('x')
        .and_then(|(columns, rows)| Some(Size::Plain(columns.parse().ok()?, rows.parse().ok()?)))
        .ok_or("expected columns and rows, such as 20x2")
}

fn parse_pin(text: &str) -> Result<PinChoice, &'static str> {
    let parts = text
        .split_once('=')
        .filter(|(_, signal)| !signal.is_empty());
    let (name, signal) = parts.ok_or("expected PIN=SIGNAL, such as E=D3")?;
    Ok(PinChoice {
        pin: name.into(),
        signal: (signal != "none").then(|| signal.into()),
    })
}

fn parse_address(text: &str) -> Result<u8, &'static str> {
    let address = match text.to_lowercase().strip_prefix("0x") {
        Some(digits) => u8::from_str_radix(digits, 16),
        None => text.parse(),
    };
    address
        .ok()
        .filter(|&address| address < 0x80)
        .ok_or("expected an address of 7 bits, such as 0x27")
}
