//! The chips, modules, ROMs and panels that the command knows by name.

use clap::ValueEnum;
use vfd_sim::{Ht16523Rom, Interface, Rom};

#[derive(Clone, Copy, Debug, PartialEq, ValueEnum)]
pub(crate) enum ChipName {
    Ht16523,
    Ht16511,
    Ht16528,
    Ht16566,
    Ht16512,
    Ht16515,
    Pt6311,
    Pt6312,
    Pt6315,
    Pt6302,
    Msm9202,
    FutabaCig,
    #[value(name = "futaba-8md06inkm")]
    Futaba8md,
    #[value(name = "futaba-16sd13gink")]
    Futaba16sd,
    #[value(name = "samsung-20t202da2ja")]
    Samsung,
    FutabaM202md15aj,
    FutabaM202md15fa,
    NewhavenM0216md,
    NoritakeCuu,
    NoritakeCuuUx,
    #[value(name = "noritake-cu20045-uw4j")]
    NoritakeUw4j,
    Hd44780,
}

/// Chips that one type simulates.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Family {
    Segments,
    OneRow,
    Rows,
    Clock,
}

impl ChipName {
    pub(crate) fn family(self) -> Family {
        use ChipName::*;
        match self {
            Ht16511 | Ht16512 | Ht16515 | Pt6311 | Pt6312 | Pt6315 => Family::Segments,
            Ht16523 | Pt6302 | Msm9202 | FutabaCig | Futaba8md | Futaba16sd => Family::OneRow,
            Ht16528 | Samsung | FutabaM202md15aj | FutabaM202md15fa | NewhavenM0216md
            | NoritakeCuu | NoritakeCuuUx | NoritakeUw4j | Hd44780 => Family::Rows,
            Ht16566 => Family::Clock,
        }
    }

    /// The size of a module, which no option changes.
    pub(crate) fn fixed_size(self) -> Option<(u8, u8)> {
        match self {
            Self::Futaba8md => Some((8, 1)),
            Self::Futaba16sd => Some((16, 1)),
            Self::Samsung | Self::FutabaM202md15aj | Self::FutabaM202md15fa => Some((20, 2)),
            Self::NewhavenM0216md => Some((16, 2)),
            Self::NoritakeUw4j => Some((20, 4)),
            _ => None,
        }
    }

    /// The bus of a part that has no other.
    pub(crate) fn only_interface(self) -> Option<Interface> {
        match self {
            Self::Hd44780 => Some(Interface::M68),
            Self::Samsung => Some(Interface::Serial),
            _ => (self.family() != Family::Rows).then_some(Interface::Serial),
        }
    }

    /// The values of `--rom` for the HT16523's family, with the default first.
    pub(crate) fn one_row_roms(self) -> &'static [(&'static str, Ht16523Rom)] {
        use Ht16523Rom::*;
        match self {
            Self::Ht16523 => &[("002", Ascii), ("003", Ascii)],
            Self::Pt6302 => &[
                ("001", Pt6302_001),
                ("002", Pt6302_002),
                ("003", Pt6302_003),
                ("005", Pt6302_005),
                ("006", Pt6302_006),
                ("007", Pt6302_007),
            ],
            Self::Msm9202 => &[("01", Pt6302_003), ("03", Ascii), ("05", Ascii)],
            Self::FutabaCig => &[("02", Futaba02), ("07", Futaba07)],
            Self::Futaba8md => &[("02", Futaba02)],
            Self::Futaba16sd => &[("07", Futaba07)],
            _ => &[],
        }
    }

    /// The same for the HT16528's family. A module that comes with one ROM has none here.
    pub(crate) fn roms(self) -> &'static [(&'static str, Rom)] {
        use Rom::*;
        match self {
            Self::Ht16528 => &[
                ("002", Japanese),
                ("001", European),
                ("003", European),
                ("007", EuropeanRaised),
            ],
            Self::NoritakeCuu | Self::NoritakeCuuUx => &[
                ("katakana", Japanese),
                ("international", NoritakeInternational),
            ],
            Self::Hd44780 => &[("a00", Hd44780Japanese), ("a02", European)],
            _ => &[],
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, ValueEnum)]
pub(crate) enum PanelName {
    None,
    KenwoodDvf3070,
    SamsungSvr17,
    Pt6311DvdPlayer,
    FutabaFv865nd,
    Pt6312DvdPlayer,
    AirisDvdPlayer,
    BlueskyDvdPlayer,
    PhilipsDvp630,
    #[value(name = "futaba-7bt317nk")]
    Futaba7bt317nk,
}

/// Evaluates `$body` with `$panel` bound to the named panel, whose type depends on its chip.
macro_rules! with_panel {
    ($name:expr, |$panel:ident| $body:expr, $none:expr) => {
        with_panel!($name, $panel, $body, $none, [
            KenwoodDvf3070 => KENWOOD_DVF3070,
            SamsungSvr17 => SAMSUNG_SVR17,
            Pt6311DvdPlayer => PT6311_DVD_PLAYER,
            FutabaFv865nd => FUTABA_FV865ND,
            Pt6312DvdPlayer => PT6312_DVD_PLAYER,
            AirisDvdPlayer => AIRIS_DVD_PLAYER,
            BlueskyDvdPlayer => BLUESKY_DVD_PLAYER,
            PhilipsDvp630 => PHILIPS_DVP630,
            Futaba7bt317nk => FUTABA_7BT317NK,
        ])
    };
    ($name:expr, $panel:ident, $body:expr, $none:expr, [$($variant:ident => $constant:ident,)+]) => {
        match $name {
            $crate::catalogue::PanelName::None => $none,
            $($crate::catalogue::PanelName::$variant => {
                let $panel = &ht16511::panels::$constant;
                $body
            })+
        }
    };
}
pub(crate) use with_panel;

/// A value as it is typed.
pub(crate) fn spelling(value: &impl ValueEnum) -> String {
    value
        .to_possible_value()
        .map(|value| value.get_name().into())
        .unwrap_or_default()
}
