-- Edits as a user would, and prints what it saw as JSON.
local seen = {}

local function await(what, condition)
  assert(vim.wait(25000, condition, 20), 'waited in vain for ' .. what)
end

local function diagnostics()
  return vim.tbl_map(function(it)
    local text = vim.api.nvim_buf_get_text(0, it.lnum, it.col, it.end_lnum, it.end_col, {})[1]
    return { text = text, message = it.message }
  end, vim.diagnostic.get(0))
end

local function open_and_fix(name)
  vim.cmd.edit(name)
  await('a diagnostic', function() return #diagnostics() > 0 end)
  local shown = diagnostics()
  vim.diagnostic.jump({ count = 1 })
  vim.lsp.buf.code_action({ apply = true, filter = function(it) return it.isPreferred end })
  await('the fix', function() return #diagnostics() == 0 end)
  vim.cmd.write()
  return { shown = shown, saved = assert(io.open(name, 'rb')):read('a') }
end

local function main()
  seen.grammar = open_and_fix('g.y')
  seen.program = open_and_fix('a.calc')

  await('the colour of the mended word', function()
    local token = (vim.lsp.semantic_tokens.get_at_pos(0, 1, 0) or {})[1]
    return token and token.type == 'keyword'
  end)

  -- Insert mode needs the main loop, so the rest happens after this function has ended.
  vim.o.completeopt = 'menu'
  vim.api.nvim_create_autocmd('TextChangedI', {
    callback = function()
      seen.completed = vim.api.nvim_get_current_line()
      if #seen.completed <= #'le' then return end
      io.stdout:write(vim.json.encode(seen))
      vim.cmd('qall!')
    end,
  })
  vim.api.nvim_input('Gole<C-x><C-o>')
end

vim.schedule(function()
  local ok, failure = pcall(main)
  if ok then return end
  io.stderr:write(failure)
  vim.cmd.cquit()
end)
