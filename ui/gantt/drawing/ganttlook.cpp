#include "ui/gantt/drawing/ganttlook.h"

#include <QFontDatabase>

namespace timebox {

namespace {

QFont bolder(QFont font)
{
    font.setBold(true);
    return font;
}

QFont finer(QFont font)
{
    constexpr qreal share = 0.88;
    if (font.pixelSize() > 0)
        font.setPixelSize(qRound(font.pixelSize() * share));
    else
        font.setPointSizeF(font.pointSizeF() * share);
    return font;
}

} // namespace

GanttLook::GanttLook(const QPalette& palette, const QFont& font)
    : palette(palette), colours(theme::colours(palette)), strongGrid(theme::mix(colours.ground, colours.text, 0.3)),
      outsideTime(theme::mix(colours.ground, colours.text, 0.06)),
      afterDue(theme::mix(colours.warningTint, 0xf0b000, 0.12)),
      quietArrow(theme::mix(colours.ground, colours.text, 0.52)), waitedFor(colours.warning), unlocked(colours.good),
      baseline(theme::mix(colours.ground, colours.text, 0.55)), text(font), strong(bolder(font)),
      fine(finer(bolder(font)))
{
}

GanttLook GanttLook::forExport(int pixelSize)
{
    return {theme::lightPalette(), exportFont(pixelSize)};
}

QFont exportFont(int pixelSize, bool bold)
{
    // Named outright: without a display there is no desktop to ask, and a report should not depend on where it is made.
    QFont font(QStringLiteral("Noto Sans"));
    if (!QFontDatabase::hasFamily(font.family()))
        font = QFontDatabase::systemFont(QFontDatabase::GeneralFont);
    // DejaVu's Arabic glyphs each stand for a character, which Noto's do not, so it stays text in a PDF.
    font.setFamilies({font.family(), QStringLiteral("DejaVu Sans"), QStringLiteral("Noto Sans CJK SC")});
    font.setStyleHint(QFont::SansSerif);
    // Any letter spacing turns ligatures off, so that "office" can be searched for. Arabic letters still join.
    font.setLetterSpacing(QFont::PercentageSpacing, 100);
    font.setPixelSize(pixelSize);
    font.setBold(bold);
    font.setHintingPreference(QFont::PreferNoHinting);
    return font;
}

} // namespace timebox
