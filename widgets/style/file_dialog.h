#pragma once

#include <QString>
#include <functional>

class QLineEdit;
class QWidget;

namespace camtune {

struct PathQuestion {
    enum class Kind { FileToOpen, FileToSave, Folder };

    Kind kind = Kind::FileToOpen;
    QString title{};
    QString filter{};
    /// The folder or file that the dialog shows first. A file to save gets its suffix, unless the user types one.
    QString start{};
};

using PathUse = std::function<void(const QString&)>;

/// Asks without blocking. `use` is not called on Cancel, nor once the parent has been deleted.
void askForPath(QWidget& parent, const PathQuestion& question, const PathUse& use);

/// The field, and a button that fills it. Without a `start`, the dialog starts at the field's text.
/// `textFor` makes the field's text of the chosen path, where the two differ.
QWidget* withBrowseButton(QLineEdit* field, const PathQuestion& question,
                          const std::function<QString(const QString&)>& textFor = std::identity());

} // namespace camtune
