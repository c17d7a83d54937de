#pragma once

#include "app/window/window_context.h"
#include "widgets/defects/search_panel.h"

#include <QDialog>
#include <QDockWidget>
#include <QObject>
#include <QPointer>
#include <QSize>
#include <optional>
#include <vector>

namespace camtune {

struct DefectProof;

/// The commands that find, verify, import and export defect pixels, with the questions that go with them.
class DefectActions : public QObject {
    Q_OBJECT

public:
    DefectActions(const WindowContext& context, DefectOverlay& overlay);

    /// Its dock is shown for as long as a search is open, in front of `covered`. Gamma is off during a search, so that
    /// is the panel to give way.
    void useSearchPanel(QDockWidget& dock, QDockWidget& covered);
    /// For when a saved layout has been restored, which knows nothing of the search.
    void restoreSearchPanel();
    void showSearch();
    void verify();
    /// Shows the entries and how they were read, and adds them once the user agrees.
    void importList(const QString& path);
    void exportList(const QString& path);
    void askToImport();
    void askToExport();
    /// Centres the view on a pixel, or says why not.
    void showPoint(SensorPoint point);

private:
    /// Without a camera, the frame's size.
    std::optional<QSize> sensorSize() const;
    void placeSearchPanel();
    void search();
    void showProof(const DefectProof& proof);
    void addAll(const std::vector<SensorPoint>& points);

    const WindowContext& context_;
    DefectOverlay& overlay_;
    QPointer<QDockWidget> searchDock_;
    QPointer<QDockWidget> coveredDock_;
    bool searchShown_ = false;
    QPointer<QDialog> import_;
};

} // namespace camtune
