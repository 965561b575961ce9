"""Moves the controls of sliders.ipynb in JupyterLab: sliders.py BROWSER ADDRESS SCREENSHOT_FOLDER."""

import pathlib
import sys

from playwright.sync_api import expect, sync_playwright

BROWSER, ADDRESS, PICTURES = sys.argv[1:]
PATIENCE = 90_000  # milliseconds, for a machine that is compiling other tests
ONLY_LOOPBACK = "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"
START = "drawn for 100 0.5 10 minstd"


def photograph(name):
    if PICTURES:
        page.screenshot(path=pathlib.Path(PICTURES, f"sliders-{name}.png"))


def command(name):
    page.evaluate("name => window.jupyterapp.commands.execute(name)", name)


def run(cell):
    cell.locator(".cm-content").click()
    page.keyboard.press("Control+Enter")


def control(name):
    return output.locator(".widget-inline-hbox", has=page.get_by_text(name, exact=True))


def drag_to_the_end(name):
    handle, track = control(name).locator(".noUi-handle"), control(name).locator(".noUi-base").bounding_box()
    handle.hover()
    page.mouse.down()
    page.mouse.move(track["x"] + track["width"] + 20, track["y"], steps=25)
    page.mouse.up()


def type_in(name, number):
    control(name).locator(".widget-readout").fill(number)
    page.keyboard.press("Enter")


def see(drawing):
    """Checks that one drawing is on the screen, and what follows it. Returns its picture."""
    expect(output.locator("pre:visible")).to_have_text([drawing, "after"])
    expect(output.locator("img:visible")).to_have_count(1)
    return output.locator("img:visible").get_attribute("src")


def see_only_the_start():
    expect(output.locator(".widget-slider:visible")).to_have_count(0)
    see(START)
    expect(output.get_by_text("This is the result for N = 100")).to_be_visible()
    expect(output).not_to_contain_text("widget", use_inner_text=True)


def open_notebook():
    page.locator(".jp-DirListing-item", has_text="sliders.ipynb").dblclick()
    expect(page.locator(".jp-StatusBar-Widget")).to_contain_text("Go (rnglab) | Idle")


def move_each_kind():
    run(cells.nth(0))
    expect(control("N").locator(".widget-readout")).to_have_text("100")
    first = see(START)
    expect(output.get_by_text("This is the result")).to_be_hidden()
    photograph("start")
    drag_to_the_end("N")
    assert see("drawn for 5000 0.5 10 minstd") != first, "the picture has not changed"
    type_in("scale", "0.33")
    see("drawn for 5000 0.3 10 minstd")
    expect(control("scale").locator(".widget-readout")).to_have_text("0.3")
    drag_to_the_end("classes")
    control("generator").locator("select").select_option(label="randu")
    see("drawn for 5000 0.3 50 randu")
    photograph("moved")


def see_a_panic_in_place():
    type_in("scale", "0")
    expect(output.locator(".widget-output")).to_contain_text("panic: no scale")
    expect(output.locator("img:visible")).to_have_count(0)
    photograph("panic")
    type_in("scale", "1")
    see("drawn for 5000 1 50 randu")


def move_while_a_cell_floods():
    run(cells.nth(1))
    flood = cells.nth(1).locator(".jp-OutputArea")
    expect(flood).to_contain_text("which is the limit")
    assert flood.inner_text().count("\n") <= 10_000
    type_in("N", "200")
    see("drawn for 200 1 50 randu")
    expect(page.locator(".jp-StatusBar-Widget")).to_contain_text("Go (rnglab) | Busy")
    command("notebook:interrupt-kernel")
    expect(flood).to_contain_text("interrupted")
    cells.nth(1).locator(".cm-content").click()
    command("notebook:clear-cell-output")


def reload_the_page():
    command("docmanager:save")
    page.goto(ADDRESS + "&reset")
    open_notebook()
    see("drawn for 200 1 50 randu")
    type_in("N", "300")
    see("drawn for 300 1 50 randu")


def restart_and_reopen():
    page.evaluate("window.jupyterapp.shell.currentWidget.sessionContext.restartKernel()")
    see_only_the_start()
    page.goto(ADDRESS + "&reset")  # the file was saved with the controls moved
    open_notebook()
    see_only_the_start()
    photograph("reopened")
    run(cells.nth(0))
    type_in("N", "400")
    see("drawn for 400 0.5 10 minstd")


with sync_playwright() as playwright:
    browser = playwright.chromium.launch(executable_path=BROWSER, args=[ONLY_LOOPBACK, "--disable-gpu"])
    page = browser.new_page(viewport={"width": 1280, "height": 1300})
    page.set_default_timeout(PATIENCE)
    expect.set_options(timeout=PATIENCE)
    page.on("dialog", lambda dialog: dialog.accept())  # leaving a notebook that is not saved
    cells = page.locator(".jp-Notebook:visible .jp-CodeCell")
    output = cells.nth(0).locator(".jp-Cell-outputArea")
    page.goto(ADDRESS + "&reset")
    try:
        for step in open_notebook, move_each_kind, see_a_panic_in_place, move_while_a_cell_floods, reload_the_page, restart_and_reopen:
            step()
    except Exception:
        photograph("failure")
        raise
    browser.close()
