#pragma once

#include "app/window/window_context.h"
#include "widgets/defects/search_panel.h"

#include <QDialog>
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

    void useSearchPanel(SearchPanel& panel);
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
    void search();
    void showProof(const DefectProof& proof);
    void addAll(const std::vector<SensorPoint>& points);

    const WindowContext& context_;
    DefectOverlay& overlay_;
    SearchPanel* searchPanel_ = nullptr;
    QPointer<QDialog> import_;
};

} // namespace camtune
