#include "controls.h"

#include <QHeaderView>
#include <QPushButton>
#include <QTextDocument>

namespace camtune {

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
