#include "widgets/style/controls.h"

#include <QAction>
#include <QCoreApplication>
#include <QHeaderView>
#include <QPushButton>
#include <QScrollArea>
#include <QTextDocument>
#include <QToolButton>

namespace camtune {
namespace {

/// A window's least height takes no account of how many lines its wrapped texts need at its present width.
class RoomForWrappedText final : public QObject {
public:
    explicit RoomForWrappedText(QWidget& window) : QObject(&window), window_(window) {
        window.installEventFilter(this);
    }

protected:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        if (event->type() == QEvent::LayoutRequest || event->type() == QEvent::Resize)
            QMetaObject::invokeMethod(this, &RoomForWrappedText::grow, Qt::QueuedConnection);
        return false;
    }

private:
    void grow() {
        const QLayout& layout = *window_.layout();
        if (const int least = layout.minimumHeightForWidth(window_.width()); least > window_.height())
            window_.resize(window_.width(), least);
    }

    QWidget& window_;
};

} // namespace

QLabel* plainLabel(const QString& text, const char* role) {
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    label->setProperty("role", role);
    return label;
}

QLabel* wrappedLabel(const QString& text, const char* role) {
    QLabel* label = plainLabel(text, role);
    label->setWordWrap(true);
    return label;
}

void setRole(QWidget& widget, const char* role) {
    if (widget.property("role").toString() == role)
        return;
    widget.setProperty("role", role);
    widget.style()->unpolish(&widget);
    widget.style()->polish(&widget);
}

void setPlainToolTip(QWidget& widget, const QString& text) {
    widget.setToolTip(text.isEmpty() ? text : Qt::convertFromPlainText(text, Qt::WhiteSpaceNormal));
}

void setUpList(QTreeView& list) {
    list.setRootIsDecorated(false);
    list.setUniformRowHeights(true);
    list.setAllColumnsShowFocus(true);
    list.header()->setSectionsMovable(false);
}

QWidget* inRow(std::initializer_list<QWidget*> widgets) {
    auto* holder = new QWidget;
    auto* row = new QHBoxLayout(holder);
    row->setContentsMargins({});
    for (QWidget* widget : widgets)
        row->addWidget(widget, row->count() == 0 ? 1 : 0);
    holder->setFocusProxy(std::empty(widgets) ? nullptr : *widgets.begin());
    return holder;
}

QPushButton* buttonFor(QAction& action) {
    auto* button = new QPushButton;
    const auto follow = [button, &action] {
        button->setText(action.iconText() +
                        (action.text().endsWith("…") && !action.iconText().endsWith("…") ? "…" : ""));
        button->setEnabled(action.isEnabled());
    };
    follow();
    QObject::connect(&action, &QAction::changed, button, follow);
    QObject::connect(button, &QPushButton::clicked, &action, &QAction::trigger);
    return button;
}

void scrollAbove(QWidget& panel, QLayout* rows, QWidget* buttons) {
    auto* content = new QWidget;
    content->setLayout(rows);
    rows->setContentsMargins(12, 4, 12, 0);
    auto* scroller = new QScrollArea;
    scroller->setWidgetResizable(true);
    scroller->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    scroller->setFocusPolicy(Qt::NoFocus);
    scroller->setWidget(content);
    auto* column = new QVBoxLayout(&panel);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(scroller, 1);
    column->addWidget(buttons);
    buttons->setContentsMargins(12, 6, 12, 6);
}

QButtonGroup* addChoiceButtons(QBoxLayout& row, const std::vector<std::pair<QString, QString>>& choices) {
    auto* group = new QButtonGroup(&row);
    for (const auto& [text, help] : choices) {
        auto* button = new QToolButton;
        button->setText(text);
        button->setCheckable(true);
        button->setProperty("role", "choice");
        setPlainToolTip(*button, help);
        group->addButton(button, static_cast<int>(group->buttons().size()));
        row.addWidget(button);
    }
    return group;
}

void addLabelledRow(QGridLayout& grid, const QString& label, QWidget* field) {
    const int row = grid.rowCount();
    QLabel* text = plainLabel(label);
    text->setBuddy(field);
    grid.addWidget(text, row, 0);
    grid.addWidget(field, row, 1);
    grid.setColumnStretch(1, 1);
}

void showLabelledRow(QGridLayout& grid, QWidget* field, bool shown) {
    grid.itemAt(grid.indexOf(field) - 1)->widget()->setVisible(shown);
    field->setVisible(shown);
}

QDialogButtonBox* setUpDialog(QDialog& dialog, const QString& title, QLayout* content, const QString& acceptText) {
    dialog.setAttribute(Qt::WA_DeleteOnClose);
    dialog.setWindowTitle(title);
    auto* buttons = new QDialogButtonBox(acceptText.isEmpty() ? QDialogButtonBox::Close : QDialogButtonBox::Cancel);
    auto* column = new QVBoxLayout(&dialog);
    column->setContentsMargins(18, 16, 18, 14);
    column->setSpacing(12);
    content->setSpacing(9);
    column->addLayout(content, 1);
    column->addWidget(buttons);
    new RoomForWrappedText(dialog);
    if (!acceptText.isEmpty())
        buttons->addButton(acceptText, QDialogButtonBox::AcceptRole)->setDefault(true);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    return buttons;
}

QAbstractButton* acceptButtonOf(const QDialogButtonBox& buttons) {
    const QList<QAbstractButton*> all = buttons.buttons();
    return *std::ranges::find(all, QDialogButtonBox::AcceptRole,
                              std::bind_front(&QDialogButtonBox::buttonRole, &buttons));
}

QMessageBox* ask(QWidget* parent, const QString& question, const QString& details, const QStringList& answers,
                 const std::function<void(int)>& answered) {
    auto* box = new QMessageBox(parent);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->setWindowTitle("CamTune");
    box->setTextFormat(Qt::RichText);
    box->setText("<b>" + question.toHtmlEscaped() + "</b>" + Qt::convertFromPlainText(details, Qt::WhiteSpaceNormal));
    QList<QAbstractButton*> buttons;
    for (const QString& answer : answers)
        buttons << box->addButton(answer, QMessageBox::AcceptRole);
    box->setDefaultButton(box->addButton(QMessageBox::Cancel));
    QObject::connect(box, &QMessageBox::finished, parent, [box, buttons, answered] {
        if (const qsizetype index = buttons.indexOf(box->clickedButton()); index >= 0)
            answered(static_cast<int>(index));
    });
    box->open();
    return box;
}

} // namespace camtune
