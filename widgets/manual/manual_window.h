#pragma once

#include "widgets/manual/manual_view.h"

#include <QDir>

class QLabel;
class QLineEdit;

namespace camtune {

/// Where the manual's pages are, in an installation and in the build tree. It may not exist.
QDir manualFolder();

/// The manual, in a window of its own, since a PC may have no program that shows Markdown. It deletes itself.
class ManualWindow : public QWidget {
    Q_OBJECT

public:
    explicit ManualWindow(QWidget* parent, const QDir& folder = manualFolder());

    /// A file of the folder, such as "gamma.md". Empty for the contents.
    void open(const QString& page = {});

private:
    QLayout* makeBar();
    void search(ManualView::Search how);

    QDir folder_;
    ManualView* view_;
    QLineEdit* sought_;
    QLabel* notFound_;
};

/// Brings up the one manual window of `owner`. Without a page, one that is open stays where it is.
void showManual(QWidget& owner, const QString& page = {});

} // namespace camtune
