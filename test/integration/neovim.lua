-- Opens a file, reads a hover, applies the first fix, and writes what it saw to the file $SEEN.
local function drive()
  local client = vim.lsp.start_client({ name = "javadoc-check", cmd = { vim.env.SERVER, "--lsp" }, root_dir = vim.fn.getcwd() })
  vim.lsp.buf_attach_client(0, client)
  local function await(amount)
    assert(vim.wait(60000, function() return #vim.diagnostic.get(0) == amount end), "no change in the diagnostics")
  end
  local function ask(method, params)
    return assert(vim.lsp.buf_request_sync(0, method, params, 60000))[client].result
  end
  await(1)
  local diagnostic = vim.diagnostic.get(0)[1]
  vim.api.nvim_win_set_cursor(0, { diagnostic.lnum + 1, diagnostic.col })
  local params = vim.lsp.util.make_range_params(0, "utf-16")
  params.context = { diagnostics = {} }
  local action = ask("textDocument/codeAction", params)[1]
  vim.lsp.util.apply_workspace_edit(action.edit or ask("codeAction/resolve", action).edit, "utf-16")
  await(0)
  vim.fn.search("count(")
  local hover = ask("textDocument/hover", vim.lsp.util.make_position_params(0, "utf-16"))
  vim.cmd("write")
  return { message = diagnostic.message, hover = hover.contents.value }
end

local succeeded, seen = pcall(drive)
vim.fn.writefile({ vim.fn.json_encode(succeeded and seen or { error = seen }) }, vim.env.SEEN)
vim.cmd("qall!")
