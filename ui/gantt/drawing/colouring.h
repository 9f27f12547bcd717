// Which colour each task's bar has, and what the colours mean.
#pragma once

#include "ui/gantt/layout/ganttlayout.h"

#include <QColor>
#include <QPalette>

namespace timebox {

enum class ColourBy { Skill, ValuePerHour, Feature, CriticalChain };

/// The category that each skill or feature was given, so that it keeps its colour when others come and go.
using KeptColours = std::map<std::string, int>;

struct BarColour {
    QString label; ///< For the legend. Empty where a colour is used again.
    QColor fill;
    QColor line;
    QColor ink;
    QColor softInk;   ///< For the line of details.
    QColor fadedFill; ///< While other bars are lit up.
    bool used = false;
};

class Colouring {
public:
    Colouring() = default;
    Colouring(const GanttLayout& layout, ColourBy by, const QPalette& palette, KeptColours kept = {});

    /// What was chosen, if it applies. Otherwise the critical chain under the aim Finish, or else the first of skill,
    /// feature and value per hour that tells the project's tasks apart.
    static ColourBy suitedTo(const GanttLayout& layout, std::optional<ColourBy> chosen = {});
    static QString label(ColourBy by);

    ColourBy by() const { return m_by; }
    const std::vector<BarColour>& colours() const { return m_colours; }
    int positionOf(int task) const { return m_ofTask[task]; }
    const BarColour& of(int task) const { return m_colours[m_ofTask[task]]; }
    /// Whether the bar's colour says that it is critical. Milestones and wholes have a colour only then.
    bool marksCritical(const GanttBar& bar) const { return m_by == ColourBy::CriticalChain && bar.isCritical; }
    /// How many skills or features have no colour of their own, and repeat those of others.
    int unnamed() const { return m_unnamed; }
    /// Those that it was given, with the names that are new.
    const KeptColours& kept() const { return m_kept; }

private:
    void byName(const GanttLayout& layout, const QPalette& palette);
    std::map<std::string_view, int> categoriesFor(const std::vector<std::string_view>& names);
    void byValuePerHour(const GanttLayout& layout, const QPalette& palette);
    void byCriticalChain(const GanttLayout& layout, const QPalette& palette);
    void add(const QString& label, const QColor& fill, const QColor& line, const QPalette& palette);

    ColourBy m_by = ColourBy::Skill;
    std::vector<BarColour> m_colours;
    std::vector<int> m_ofTask;
    KeptColours m_kept;
    int m_unnamed = 0;
};

} // namespace timebox
