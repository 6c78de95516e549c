//! Turns the options into a simulated chip, and refuses those that do not apply to it.

use ht16566_model::Colon;
use vfd_sim::{Chip, Ht16523Chip, Ht16528Chip, Ht16566Chip, Interface, Rom, Sim, Supply};

use crate::Failure;
use crate::args::{Bus, ChipName, Options, RomCode, Volts};

/// Evaluates `$body` with `$panel` bound to the chosen panel, whose type depends on its chip.
macro_rules! with_panel {
    ($options:expr, |$panel:ident| $body:expr) => {{
        use ht16511::panels::*;
        use $crate::args::PanelName;
        match $options.panel.unwrap_or_default() {
            PanelName::KenwoodDvf3070 => {
                let $panel = &KENWOOD_DVF3070;
                $body
            }
            PanelName::SamsungSvr17 => {
                let $panel = &SAMSUNG_SVR17;
                $body
            }
            PanelName::Pt6311DvdPlayer => {
                let $panel = &PT6311_DVD_PLAYER;
                $body
            }
            PanelName::FutabaFv865nd => {
                let $panel = &FUTABA_FV865ND;
                $body
            }
        }
    }};
}
pub(crate) use with_panel;

impl Bus {
    pub(crate) fn interface(self) -> Interface {
        match self {
            Self::Spi | Self::Bitbang => Interface::Serial,
            Self::M68x8 | Self::M68x4 => Interface::M68,
            Self::I80x8 | Self::I80x4 => Interface::I80,
        }
    }

    pub(crate) fn width(self) -> Option<u8> {
        match self {
            Self::Spi | Self::Bitbang => None,
            Self::M68x8 | Self::I80x8 => Some(8),
            Self::M68x4 | Self::I80x4 => Some(4),
        }
    }
}

impl Options {
    pub(crate) fn check(&self) -> Result<(), Failure> {
        use ChipName::*;
        let is_parallel = self.bus.is_some_and(|bus| bus.width().is_some());
        let problem = match (self.chip, self.size()) {
            (Ht16523 | Ht16511, _) if is_parallel => {
                "takes --bus spi or bitbang: it has no parallel bus"
            }
            (Ht16566, _) if self.bus.is_some_and(|bus| bus != Bus::Bitbang) => {
                "takes no --bus: it has only key and level inputs"
            }
            (Ht16523 | Ht16528 | Ht16566, _) if self.panel.is_some() => {
                "takes no --panel: that is the HT16511's segment glass"
            }
            (Ht16511 | Ht16566, _) if self.size.is_some() => {
                "takes no --size: it drives segments, not dots"
            }
            (Ht16511 | Ht16566, _) if self.rom.is_some() => {
                "takes no --rom: it has no character ROM"
            }
            (Ht16523, _) if self.rom == Some(RomCode::First) => "comes with --rom 002 or 003",
            (Ht16523, (1..=16, 1))
            | (Ht16528, (16 | 20 | 24 | 40, 1 | 2))
            | (Ht16511 | Ht16566, _) => return Ok(()),
            (Ht16523, _) => "takes a --size from 1x1 to 16x1",
            (Ht16528, _) => "takes a --size of 16, 20, 24 or 40 columns by 1 or 2 rows",
        };
        Err(format!("the {} {problem}", self.chip_name()).into())
    }

    pub(crate) fn chip_name(&self) -> String {
        format!("{:?}", self.chip).to_uppercase()
    }

    pub(crate) fn supply(&self) -> Supply {
        match self.supply {
            Volts::Low => Supply::V3_3,
            Volts::High => Supply::V5,
        }
    }

    pub(crate) fn size(&self) -> (u8, u8) {
        self.size.unwrap_or(if self.chip == ChipName::Ht16523 {
            (16, 1)
        } else {
            (20, 2)
        })
    }

    pub(crate) fn rom(&self) -> Rom {
        match self.rom {
            None | Some(RomCode::Second) => Rom::Japanese,
            Some(RomCode::First | RomCode::Third) => Rom::European,
        }
    }

    pub(crate) fn power<C: Chip>(&self, chip: C) -> Sim<C> {
        Sim::new(chip).with_supply(self.supply())
    }

    pub(crate) fn ht16523(&self) -> Sim<Ht16523Chip> {
        self.power(Ht16523Chip::new(self.size().0))
    }

    pub(crate) fn ht16528(&self, interface: Interface) -> Sim<Ht16528Chip> {
        let (columns, rows) = self.size();
        self.power(Ht16528Chip::new(interface, columns, rows).with_rom(self.rom()))
    }

    /// The steady colon, so that a picture does not depend on when it is taken.
    pub(crate) fn ht16566(&self) -> Sim<Ht16566Chip> {
        self.power(Ht16566Chip::new(Colon::Steady))
    }
}
