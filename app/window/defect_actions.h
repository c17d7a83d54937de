#pragma once

#include "defect_overlay.h"
#include "shell.h"

#include <QDialog>
#include <QObject>
#include <QPointer>
#include <QSize>
#include <optional>
#include <vector>

namespace camtune {

/// The commands that find, verify, import and export defect pixels, with the questions that go with them.
class DefectActions : public QObject {
    Q_OBJECT

public:
    DefectActions(const Shell& shell, DefectOverlay& overlay);

    void showSearch();
    void verify();
    void importList(const QString& path);
    void exportList(const QString& path);
    void askToImport();
    void askToExport();
    /// Centres the view on a pixel, or says why not.
    void showPoint(SensorPoint point);

private:
    /// Without a camera, the frame's size.
    std::optional<QSize> sensorSize() const;
    void addAll(const std::vector<SensorPoint>& points, const QString& note = {});

    const Shell& shell_;
    DefectOverlay& overlay_;
    QPointer<QDialog> search_;
};

} // namespace camtune
