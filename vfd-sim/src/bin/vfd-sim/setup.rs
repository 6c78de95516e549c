//! Turns the options into a simulated chip, and refuses those that do not apply to it.

use clap::ValueEnum;
use ht16511::chip::{self, Chip as _};
use ht16566_model::Colon;
use vfd_sim::{
    Ht16511Chip, Ht16523Chip, Ht16523Rom, Ht16528Chip, Ht16566Chip, Interface, Maker, Rom, Supply,
};

use crate::Failure;
use crate::args::{Bus, Options, Size, Volts};
use crate::catalogue::{ChipName, Family, PanelName, spelling, with_panel};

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
        let problem = self
            .bus_problem()
            .or(self.panel_problem())
            .or(self.size_problem())
            .or(self.rom_problem());
        problem.map_or(Ok(()), |problem| Err(self.refusal(&problem)))
    }

    pub(crate) fn refusal(&self, problem: &str) -> Failure {
        format!("the {} {problem}", spelling(&self.chip).to_uppercase()).into()
    }

    fn bus_problem(&self) -> Option<String> {
        let bus = self.bus?;
        let problem = match self.chip.only_interface()? {
            _ if self.chip.family() == Family::Clock && bus != Bus::Bitbang => {
                "takes no --bus: it has only key and level inputs"
            }
            only if only == bus.interface() => return None,
            Interface::Serial => "takes --bus spi or bitbang: it has no parallel bus",
            _ => "takes --bus m68-4 or m68-8: it has no other",
        };
        Some(problem.into())
    }

    fn panel_problem(&self) -> Option<String> {
        let panel = self.panel?;
        if self.chip.family() != Family::Segments {
            Some("takes no --panel: that is for the HT16511 and its relatives".into())
        } else if self.has_panel(panel) {
            None
        } else {
            Some(format!(
                "is not that panel's chip: it takes --panel none, {}",
                self.panel_names()
            ))
        }
    }

    fn size_problem(&self) -> Option<String> {
        let family = self.chip.family();
        let problem = match (family, self.size(), self.chip.fixed_size()) {
            _ if self.reversed && family != Family::OneRow => {
                "takes no --reversed: that is for the HT16523 and its relatives"
            }
            (Family::Segments | Family::Clock, ..) if self.size.is_some() => {
                "takes no --size: it drives segments, not dots"
            }
            (_, size, Some(fixed @ (columns, rows))) if size != fixed => {
                return Some(format!("is {columns}x{rows}, and takes no other --size"));
            }
            (Family::Segments | Family::Clock, ..) => return None,
            (Family::OneRow, ..) if self.is_row_split() => "has no second line to split a row over",
            (Family::OneRow, (1..=16, 1), _) => return None,
            (Family::OneRow, ..) => "takes a --size from 1x1 to 16x1",
            (Family::Rows, (1..=40, 1 | 2) | (1..=20, 4), _) => {
                return None;
            }
            (Family::Rows, ..) => {
                "takes a --size of up to 40 columns by 1 or 2 rows, or up to 20 by 4"
            }
        };
        Some(problem.into())
    }

    fn rom_problem(&self) -> Option<String> {
        if self.rom.is_none() || self.one_row_rom().is_some() || self.rom().is_some() {
            return None;
        }
        let one_row = self.chip.one_row_roms().iter().map(|&(name, _)| name);
        let names = Vec::from_iter(one_row.chain(self.chip.roms().iter().map(|&(name, _)| name)));
        Some(match (self.chip.family(), names.is_empty()) {
            (Family::Segments | Family::Clock, _) => {
                "takes no --rom: it has no character ROM".into()
            }
            (_, true) => "takes no --rom: it comes with only one".into(),
            (_, false) => format!("comes with --rom {}", names.join(" or ")),
        })
    }

    pub(crate) fn supply(&self) -> Supply {
        match self.supply {
            Volts::Low => Supply::V3_3,
            Volts::High => Supply::V5,
        }
    }

    pub(crate) fn size(&self) -> (u8, u8) {
        let usual = if self.chip.family() == Family::OneRow {
            (16, 1)
        } else {
            (20, 2)
        };
        match self.size {
            Some(Size::Plain(columns, rows)) => (columns, rows),
            Some(Size::Chars16x1As8x2) => (16, 1),
            None => self.chip.fixed_size().unwrap_or(usual),
        }
    }

    pub(crate) fn is_row_split(&self) -> bool {
        self.size == Some(Size::Chars16x1As8x2)
    }

    fn choose_rom<R: Copy>(&self, roms: &[(&str, R)]) -> Option<R> {
        let is_chosen = |name: &str| {
            self.rom
                .as_ref()
                .is_none_or(|rom| rom.eq_ignore_ascii_case(name))
        };
        roms.iter()
            .find(|(name, _)| is_chosen(name))
            .map(|&(_, rom)| rom)
    }

    pub(crate) fn one_row_rom(&self) -> Option<Ht16523Rom> {
        self.choose_rom(self.chip.one_row_roms())
    }

    pub(crate) fn rom(&self) -> Option<Rom> {
        self.choose_rom(self.chip.roms())
    }

    pub(crate) fn panel(&self) -> PanelName {
        let usual = if self.chip == ChipName::Ht16511 {
            PanelName::KenwoodDvf3070
        } else {
            PanelName::None
        };
        self.panel.unwrap_or(usual)
    }

    /// `ht16511` also stands for whichever Holtek chip a panel has.
    fn has_panel(&self, name: PanelName) -> bool {
        fn chip_of<C: chip::Chip>(_: &ht16511::Panel<C>) -> &'static str {
            C::NAME
        }
        let own = match self.chip {
            ChipName::Ht16511 => return true,
            ChipName::Ht16512 | ChipName::Pt6312 => chip::Ht16512::NAME,
            ChipName::Ht16515 | ChipName::Pt6315 => chip::Ht16515::NAME,
            _ => chip::Ht16511::NAME,
        };
        with_panel!(name, |panel| chip_of(panel) == own, true)
    }

    pub(crate) fn panel_names(&self) -> String {
        let panels = PanelName::value_variants().iter();
        let panels = panels.filter(|&&name| name != PanelName::None && self.has_panel(name));
        Vec::from_iter(panels.map(spelling)).join(", ")
    }

    pub(crate) fn segment_chip(&self) -> Ht16511Chip {
        use ChipName::*;
        let bare = || match self.chip {
            Ht16512 | Pt6312 => Ht16511Chip::without_panel::<chip::Ht16512>(),
            Ht16515 | Pt6315 => Ht16511Chip::without_panel::<chip::Ht16515>(),
            _ => Ht16511Chip::without_panel::<chip::Ht16511>(),
        };
        let maker = if matches!(self.chip, Pt6311 | Pt6312 | Pt6315) {
            Maker::Princeton
        } else {
            Maker::Holtek
        };
        with_panel!(self.panel(), |panel| Ht16511Chip::new(panel), bare()).with_maker(maker)
    }

    pub(crate) fn one_row_chip(&self) -> Ht16523Chip {
        let columns = self.size().0;
        let chip = match self.chip {
            ChipName::Pt6302 => Ht16523Chip::pt6302(columns),
            ChipName::Msm9202 => Ht16523Chip::msm9202(columns),
            ChipName::FutabaCig => Ht16523Chip::futaba_cig(columns),
            ChipName::Futaba8md => Ht16523Chip::futaba_8md06inkm(),
            ChipName::Futaba16sd => Ht16523Chip::futaba_16sd13gink(),
            _ => Ht16523Chip::new(columns),
        };
        let mut grids = Vec::from_iter(1..=columns);
        if self.reversed {
            grids.reverse();
        }
        chip.with_grid_order(&grids)
            .with_rom(self.one_row_rom().unwrap_or(Ht16523Rom::Ascii))
    }

    pub(crate) fn rows_chip(&self, interface: Interface) -> Ht16528Chip {
        let (columns, rows) = self.size();
        let mut chip = match self.chip {
            ChipName::Samsung => Ht16528Chip::samsung_20t202da2ja(),
            ChipName::FutabaM202md15aj => Ht16528Chip::futaba_m202md15aj(interface),
            ChipName::FutabaM202md15fa => Ht16528Chip::futaba_m202md15fa(interface),
            ChipName::NewhavenM0216md => Ht16528Chip::newhaven_m0216md(interface),
            ChipName::NoritakeCuu => Ht16528Chip::noritake_cuu(interface, columns, rows),
            ChipName::NoritakeCuuUx => Ht16528Chip::noritake_cuu_ux(interface, columns, rows),
            ChipName::NoritakeUw4j => Ht16528Chip::noritake_cu20045_uw4j(interface),
            ChipName::Hd44780 => Ht16528Chip::hd44780(columns, rows),
            _ => Ht16528Chip::new(interface, columns, rows),
        };
        if self.is_row_split() {
            chip = chip.with_split_row();
        }
        match self.rom() {
            Some(rom) => chip.with_rom(rom),
            None => chip,
        }
    }

    /// The steady colon, so that a picture does not depend on when it is taken.
    pub(crate) fn clock_chip(&self) -> Ht16566Chip {
        Ht16566Chip::new(Colon::Steady)
    }
}
