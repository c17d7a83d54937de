#pragma once

#include <QBoxLayout>
#include <QButtonGroup>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QLabel>
#include <QLineEdit>
#include <QMessageBox>
#include <QPushButton>
#include <QSlider>
#include <QTreeView>
#include <QWheelEvent>

namespace camtune {

/// Never rich text, whatever a file or a camera has put into it. `role` names a style in resources/style.qss.
QLabel* plainLabel(const QString& text = {}, const char* role = nullptr);
QLabel* wrappedLabel(const QString& text = {}, const char* role = nullptr);
void setRole(QWidget& widget, const char* role);
/// Qt would take text that looks like markup for markup.
void setPlainToolTip(QWidget& widget, const QString& text);

/// A flat list with columns.
void setUpList(QTreeView& list);

/// Side by side. The first takes the room that is left, and the focus.
QWidget* inRow(std::initializer_list<QWidget*> widgets);
/// It follows the action's text and state.
QPushButton* buttonFor(QAction& action);
/// Lays a side panel out. Its rows scroll, so that they never make the window taller than the screen.
void scrollAbove(QWidget& panel, QLayout* rows, QWidget* buttons);
/// Buttons of which one is down, each with its text and tool tip. Their ids count from 0.
QButtonGroup* addChoiceButtons(QBoxLayout& row, const std::vector<std::pair<QString, QString>>& choices);
/// A label and its field as the next row. Unlike a form's, such rows can be hidden and shown again.
void addLabelledRow(QGridLayout& grid, const QString& label, QWidget* field);
void showLabelledRow(QGridLayout& grid, QWidget* field, bool shown);
/// Gives a dialog the usual margins and buttons, and has it delete itself. With no `acceptText` it can only be closed.
QDialogButtonBox* setUpDialog(QDialog& dialog, const QString& title, QLayout* content, const QString& acceptText = {});
/// The button with that `acceptText`.
QAbstractButton* acceptButtonOf(const QDialogButtonBox& buttons);

/// Passes the wheel on, so that scrolling past a control never changes the camera.
template <class Control>
class Wheelless : public Control {
public:
    template <class... Arguments>
    explicit Wheelless(Arguments... arguments) : Control(arguments...) {
        this->setFocusPolicy(Qt::StrongFocus);
    }

protected:
    void wheelEvent(QWheelEvent* event) override { event->ignore(); }
};

/// Asks without blocking. `answered` gets the index of the chosen answer, and is not called on Cancel.
QMessageBox* ask(QWidget* parent, const QString& question, const QString& details, const QStringList& answers,
                 const std::function<void(int)>& answered);

} // namespace camtune
