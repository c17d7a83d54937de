#include "widgets/style/keyboard.h"

#include <QKeyEvent>
#include <QLineEdit>

namespace camtune {
namespace {

/// An invisible widget beside the field, where the focus rests.
class FocusRest final : public QWidget {
public:
    FocusRest(QWidget& field, std::function<bool()> accepted)
        : QWidget(field.parentWidget()), field_(field), accepted_(std::move(accepted)) {
        resize(0, 0);
        field.installEventFilter(this);
    }

protected:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        if (event->type() != QEvent::ShortcutOverride && event->type() != QEvent::KeyPress)
            return false;
        auto& press = *static_cast<QKeyEvent*>(event);
        const bool escape = press.key() == Qt::Key_Escape;
        if (event->type() == QEvent::ShortcutOverride) {
            press.setAccepted(escape);
            // On X11 a field also takes Ctrl+D, Ctrl+E, Ctrl+K and others for editing.
            const bool isShortcut = press.modifiers().testFlag(Qt::ControlModifier) && press.key() >= Qt::Key_A &&
                                    press.key() <= Qt::Key_Z &&
                                    !QList<int>{Qt::Key_A, Qt::Key_C, Qt::Key_V, Qt::Key_X}.contains(press.key());
            return escape || (isShortcut && !editor().isModified());
        }
        if (escape && editor().isModified()) {
            while (editor().isUndoAvailable())
                editor().undo();
            editor().setModified(false);
        }
        // Once the field has dealt with the key.
        if (escape || press.key() == Qt::Key_Return || press.key() == Qt::Key_Enter)
            QMetaObject::invokeMethod(
                this, [this, escape] { takeFocus(escape); }, Qt::QueuedConnection);
        return false;
    }

    bool focusNextPrevChild(bool next) override {
        field_.setFocus();
        return QWidget::focusNextPrevChild(next);
    }

private:
    QLineEdit& editor() const {
        auto* own = qobject_cast<QLineEdit*>(&field_);
        return own ? *own : *field_.findChild<QLineEdit*>();
    }

    void takeFocus(bool anyway) {
        if (window()->focusWidget() != &field_)
            return;
        if (!anyway && accepted_ && !accepted_())
            return editor().selectAll();
        editor().deselect();
        setFocus();
    }

    QWidget& field_;
    std::function<bool()> accepted_;
};

} // namespace

void giveKeyboardBack(QWidget& field, std::function<bool()> accepted) {
    new FocusRest(field, std::move(accepted));
}

} // namespace camtune
