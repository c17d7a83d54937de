#pragma once

#include "app/window/storage_actions.h"

#include <QMenu>
#include <QObject>
#include <optional>

namespace camtune {

/// Opens a file that is dropped on the window or chosen among the recent ones, by what kind it is.
class FileActions : public QObject {
    Q_OBJECT

public:
    FileActions(const WindowContext& context, StorageActions& storage);

    void open(const QString& path);
    void loadCurve(const QString& path, std::optional<double> fullScale = std::nullopt);
    void askToLoadCurve();
    void askToSaveCurve();
    void fillRecentMenu(QMenu& menu);

Q_SIGNALS:
    void defectListDropped(const QString& path);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void openTable(const QString& path);
    void askForFullScale(const QString& path);

    const WindowContext& context_;
    StorageActions& storage_;
};

} // namespace camtune
