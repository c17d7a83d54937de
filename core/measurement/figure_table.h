#pragma once

#include "core/measurement/series_analysis.h"

#include <QJsonObject>

namespace camtune {

/// The figures as people read them. The first row names the channels. Each other has a label, a value for each channel,
/// and the unit.
std::vector<QStringList> figureTable(const SensorAnalysis& analysis);

/// The main channel's figures, then every channel's, and the faults.
QJsonObject figureJson(const SensorAnalysis& analysis);

/// One line on the images and the steps.
QString describeSeries(const SensorAnalysis& analysis);
/// What explains a figure that looks odd, although the series is sound.
QStringList notesOnFigures(const SensorAnalysis& analysis);
/// What the figures are, and are not.
QString measurementDisclaimer();

} // namespace camtune
